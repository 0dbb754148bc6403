'use client'
import { createElement, type ReactElement, useContext, useInsertionEffect, useMemo } from 'react'
import { createLazyAppHead, recorderFor } from 'unhead/adapter'
import type { LazyHeadOptions, LazyUnhead } from 'unhead/lazy'
import type { ResolvableHead } from 'unhead/types'
import { HeadContext, type Provided } from '../context'
import { ContextProvider, type UnheadProviderProps } from '../context-provider'
import { useIsFromServer } from '../from-server'
import { importEngine } from './import-engine'

export { renderDOMHead } from 'unhead/lazy'
export type { CreateClientHeadOptions, Unhead } from 'unhead/types'
export type { LazyHeadOptions, LazyUnhead, UnheadProviderProps }

/**
 * A head for the browser whose engine loads at idle after hydration, or at the first change.
 * @example
 * hydrateRoot(container, <UnheadProvider value={createHead()}><App /></UnheadProvider>)
 */
export function createHead<Input = ResolvableHead>(options?: LazyHeadOptions): LazyUnhead<Input> {
  return createLazyAppHead(options, importEngine) as unknown as LazyUnhead<Input>
}

export { createHead as createStreamableHead }

/** Gives the components inside a head. With none in its props or above, it makes a lazy one. */
export function UnheadProvider(props: UnheadProviderProps): ReactElement {
  const outer = useContext(HeadContext)
  const given = props.value ?? props.head ?? outer?.head
  const provided = useMemo((): Provided => {
    const head = given ?? createHead()
    return { head, floor: ++head.lastRank, places: new Map(), ...head === outer?.head && outer }
  }, [given])
  const fromServer = useIsFromServer()
  useInsertionEffect(() => recorderFor(provided.head, importEngine).recordMount(fromServer, engine => engine.mount(provided, fromServer)), [provided])
  return createElement(ContextProvider, { value: provided }, props.children)
}

/** Renders nothing, since the server's script has removed itself. */
export function HeadStream(): null {
  return null
}
