import { useHead, useSeoMeta } from '@unhead/solid-js'
import { createSignal, Match, onCleanup, onMount, startTransition, Suspense, Switch } from 'solid-js'
import { hasPage, isAnimal } from './animals.js'
import { Animal, Home, NotFound } from './pages.jsx'

export function App(props) {
  const [path, setPath] = createSignal(props.path)
  const url = () => hasPage(path()) ? props.origin + path() : undefined

  useHead({ titleTemplate: '%s · Tidepool', link: [{ rel: 'canonical', href: url }] })
  useSeoMeta({
    ogSiteName: 'Tidepool',
    ogType: 'website',
    ogUrl: url,
    ogImage: { url: `${props.origin}/cover.png`, width: 1200, height: 630, alt: 'The word Tidepool above three waves' },
    twitterCard: 'summary_large_image',
  })

  // A transition keeps the old page, and so its head, until the new one has its data.
  const showLocation = () => startTransition(() => setPath(location.pathname))
  onMount(() => {
    addEventListener('popstate', showLocation)
    onCleanup(() => removeEventListener('popstate', showLocation))
  })

  function navigate(event) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    history.pushState(null, '', event.currentTarget.href)
    showLocation()
  }

  return (
    <>
      <nav style="display: flex; gap: 1em">
        <a href="/" onClick={navigate}>Home</a>
        <a href="/anemones" onClick={navigate}>Anemones</a>
        <a href="/crabs" onClick={navigate}>Crabs</a>
      </nav>
      <Suspense>
        <Switch fallback={<NotFound />}>
          <Match when={path() === '/'}><Home /></Match>
          <Match when={isAnimal(path())}><Animal path={path()} /></Match>
        </Switch>
      </Suspense>
    </>
  )
}
