import { Suspense } from 'react'
import { Await } from 'react-router'
import { load } from '../../heads.js'
import { Page } from '../page.jsx'

export const loader = ({ params }) => ({ name: load(params.name) })

export default ({ loaderData }) => <Suspense fallback="Loading"><Await resolve={loaderData.name}>{name => <Page name={name} />}</Await></Suspense>
