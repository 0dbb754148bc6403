import type { GraphNode, Value } from './graph'

/** What a node needs. Lists are separated by spaces; `a|b` is either, and `a.b` is `b` inside `a`. */
export interface Needs {
  /** The types that this applies to; by default, all. */
  types?: string
  /** A further condition. `siblings` are the values of the property that holds the node. */
  when?: (node: GraphNode, siblings: readonly Value[]) => boolean
  required?: string
  recommended?: string
  /** What each node inside a property needs, if the property is there. */
  inside?: Record<string, Needs | Needs[]>
}

/** One of Google's rich results. */
export interface RichResult extends Needs {
  /** Fits after "for". */
  name: string
  types: string
  /** The page that lists the properties. */
  source: string
  /** The day on which that page was read. */
  read: string
  /** Properties whose nodes are checked too, beside those that every result is checked in. */
  heldBy?: string
}

/** A page of Google Search Central. Those were read in a copy of 2026-09-01. */
export function google(page: string): Pick<RichResult, 'source' | 'read'> {
  return { source: `https://developers.google.com/search/docs/appearance/structured-data/${page}`, read: '2026-12-21' }
}

/** The condition that a node has one of these properties. */
export function hasAny(...properties: string[]): (node: GraphNode) => boolean {
  return node => properties.some(property => node.properties.has(property))
}

/** The condition that a property holds a node of this type, or the member of an enumeration with this name. */
export function holds(property: string, text: string): (node: GraphNode) => boolean {
  return node => !!node.properties.get(property)?.some(value => typeof value === 'object' ? value.types.has(text) : `${value}`.endsWith(text))
}
