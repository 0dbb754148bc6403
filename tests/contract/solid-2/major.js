// What the cases shared by both majors need, as Solid 2 spells it.
import { createEffect, createMemo } from 'solid-js'

export { generateHydrationScript, hydrate, render, renderToString, renderToStream as renderToStringAsync } from '@solidjs/web'
export { UnheadContext as Provider } from '@unhead/solid-js'
export { createStore, Errored, Loading } from 'solid-js'

export const load = (source, fetcher) => createMemo(() => fetcher(source()))
export const track = compute => createEffect(() => void compute(), () => {})
export const startTransition = change => change()
