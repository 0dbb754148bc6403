import { Component, createElement, type ReactNode } from 'react'
import type { AnyHead } from 'unhead/types'
import { HeadContext, type Provided } from './context'
import { rootOf } from './root'

/** The props of `UnheadProvider`. */
export interface UnheadProviderProps {
  children?: ReactNode
  /** The head for the components inside. By default, that of the provider above. */
  value?: AnyHead
  /** Another name for `value`. */
  head?: AnyHead
}

/** A class, because only an instance leads to React's tree. */
export class ContextProvider extends Component<{ value: Provided, children?: ReactNode }> {
  override render(): ReactNode {
    const { value } = this.props
    // React empties the container when it commits.
    const container = rootOf(this)?.containerInfo
    value.content ??= container?.firstElementChild ?? container?.textContent
    value.instance = this
    return createElement(HeadContext.Provider, this.props)
  }
}
