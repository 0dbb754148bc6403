// What the cases shared by both majors need, as Solid 1 spells it.
import { UnheadContext } from '@unhead/solid-js'
import { createResource } from 'solid-js'
import { createStore as create, produce } from 'solid-js/store'

export { createEffect as track, ErrorBoundary as Errored, Suspense as Loading, startTransition } from 'solid-js'
export { generateHydrationScript, hydrate, render, renderToString, renderToStringAsync } from 'solid-js/web'

export const Provider = UnheadContext.Provider
export const load = (source, fetcher) => createResource(source, fetcher)[0]

export function createStore(value) {
  const [store, set] = create(value)
  return [store, change => set(produce(change))]
}
