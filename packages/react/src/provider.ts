import { createElement, type ReactElement, useContext, useEffect, useInsertionEffect, useMemo } from 'react'
import { beginApp, expectApp, mountsInto, nextRank, type Place } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { HeadContext, type Provided } from './context'
import { ContextProvider, type UnheadProviderProps } from './context-provider'
import { useIsFromServer } from './from-server'
import { isHydrating, watchDocument } from './internals'

export type { UnheadProviderProps }

/** Tells the head that its app has begun to mount. */
export function begin(provided: Provided, fromServer: boolean): void {
  const afresh = typeof provided.content === 'string' ? mountsInto({ textContent: provided.content }) : undefined
  beginApp(provided.head, fromServer || afresh, () => isHydrating(provided))
}

/** The place after all so far, or after all so far inside an anchor. */
export function nextPlace(head: AnyHead, anchor?: Place): Place {
  const rank = nextRank(head)
  return anchor ? { rank: anchor.rank, path: [...anchor.path, rank] } : { rank, path: [] }
}

/** The body of both providers. `fallback` is asked for a head when there is none in the props or above. */
export function useProvider({ children, value, head: named }: UnheadProviderProps, fallback: () => AnyHead): ReactElement {
  const outer = useContext(HeadContext)
  const head = value ?? named ?? outer?.head
  const provided = useMemo((): Provided => {
    if (outer && head === outer.head) return { ...outer, anchor: head.ssr ? nextPlace(head, outer.anchor) : undefined }
    const own = head ?? fallback()
    expectApp(own)
    return { head: own, floor: nextRank(own), places: new Map() }
  }, [head])
  const fromServer = useIsFromServer()
  // An insertion effect comes before the layout effects that add the components' entries.
  useInsertionEffect(() => begin(provided, fromServer), [provided])
  useEffect(() => watchDocument(provided), [provided])
  return createElement(ContextProvider, { value: provided }, children)
}
