import { useHead, useSeoMeta } from '@unhead/react'
import { lazy, startTransition, Suspense, useEffect, useState } from 'react'
import { Home } from './Home.jsx'
import { ORIGIN } from './site.js'

export const pages = new Map([['/', Home], ['/tides', lazy(() => import('./Tides.jsx'))]])

function Missing() {
  useSeoMeta({ title: 'Page not found', description: 'There is no page at this address.', robots: 'noindex' })
  return <h1>Page not found</h1>
}

export function App({ initialPath }) {
  useHead({ title: 'A guide to the shore', titleTemplate: '%s · Tidepool' })
  useSeoMeta({
    ogSiteName: 'Tidepool',
    ogType: 'website',
    ogImage: { url: `${ORIGIN}/cover.png`, width: 1200, height: 630, alt: 'The word Tidepool above three waves' },
    twitterCard: 'summary_large_image',
  })

  const [path, setPath] = useState(initialPath)
  useEffect(() => {
    const follow = () => startTransition(() => setPath(location.pathname))
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [])

  function navigate(event) {
    event.preventDefault()
    history.pushState(null, '', event.currentTarget.href)
    startTransition(() => setPath(location.pathname))
  }

  const Page = pages.get(path) ?? Missing
  return (
    <>
      <nav>
        <a href="/" onClick={navigate}>Home</a>
        {' · '}
        <a href="/tides" onClick={navigate}>Tides</a>
      </nav>
      <main>
        <Suspense><Page /></Suspense>
      </main>
    </>
  )
}
