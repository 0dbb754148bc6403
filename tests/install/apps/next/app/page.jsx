import { Head } from '@unhead/react'

export default function Home() {
  return (
    <Head>
      <body className="home" />
      <meta name="robots" content="noarchive" />
      <script type="application/ld+json">{JSON.stringify({ name: 'home' })}</script>
    </Head>
  )
}
