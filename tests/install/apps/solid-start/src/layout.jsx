import { HttpStatusCode } from '@solidjs/start'
import { useHead } from '@unhead/solid-js'
import { ErrorBoundary, For, onMount, Suspense } from 'solid-js'
import { ERROR, PATHS, SITE } from '../heads.js'

function ErrorPage() {
  useHead(ERROR)
  return [<HttpStatusCode code={500} />, <h1>Error</h1>]
}

export function Layout(props) {
  useHead(SITE)
  onMount(() => window.hydrated = true)
  return (
    <>
      <nav><For each={PATHS}>{path => <a href={path}>{path}</a>}</For></nav>
      <ErrorBoundary fallback={() => <ErrorPage />}>
        <Suspense>{props.children}</Suspense>
      </ErrorBoundary>
    </>
  )
}
