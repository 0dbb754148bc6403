import { Component, createElement, type ReactElement, type ReactNode, useContext, useEffect, useInsertionEffect, useMemo } from 'react'
import { beginApp, expectApp, mountsInto, nextRank, type Place } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { HeadContext, type Provided } from './context'
import { useIsFromServer } from './from-server'
import { containerOf, isHydrating, watchDocument } from './internals'

/** The props of `UnheadProvider`. */
export interface UnheadProviderProps {
  children?: ReactNode
  /** The head for the components inside. By default, that of the provider above. */
  value?: AnyHead
  /** Another name for `value`. */
  head?: AnyHead
}

/** A class, because only an instance leads to React's tree. */
class ContextProvider extends Component<{ value: Provided, children?: ReactNode }> {
  override render(): ReactNode {
    const { value } = this.props
    // React empties the container when it commits.
    if (!value.instance) value.afresh = mountsInto(containerOf(this))
    value.instance = this
    return createElement(HeadContext, this.props)
  }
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
  useInsertionEffect(() => beginApp(provided.head, fromServer || provided.afresh, () => isHydrating(provided)), [provided])
  useEffect(() => watchDocument(provided), [provided])
  return createElement(ContextProvider, { value: provided }, children)
}
