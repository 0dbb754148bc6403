import { load } from '../../heads.js'
import { Page } from '../page.jsx'

export const loader = ({ params }) => load(params.name)

// A route that is half migrated.
export const meta = () => [{ title: 'Old' }, { name: 'description', content: 'Old' }]

export default ({ loaderData }) => <Page name={loaderData} />
