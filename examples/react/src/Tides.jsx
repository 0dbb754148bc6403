import { Head } from '@unhead/react'
import { ORIGIN } from './site.js'

const title = 'How to read a tide table'
const description = 'Find the lowest tides of the month, and work out how long you can safely stay among the rock pools.'

export default function Tides() {
  return (
    <>
      <Head>
        <title>{title}</title>
        <meta name="description" content={description} />
        <link rel="canonical" href={`${ORIGIN}/tides`} />
        <meta property="og:title" content={title} />
        <meta property="og:description" content={description} />
        <meta property="og:url" content={`${ORIGIN}/tides`} />
        <body className="tides" />
      </Head>
      <h1>{title}</h1>
    </>
  )
}
