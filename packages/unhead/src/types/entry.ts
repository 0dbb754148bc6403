import type { EntryOptions, Tag } from './engine'
import type { ResolvableHead } from './input'

/** One contribution to a head. */
export interface HeadEntry<Input = ResolvableHead> {
  /** Its key in `entries`. */
  id: number
  input: Input
  options: EntryOptions & { rank: number }
  /**
   * What is read in place of `input`, when a plugin has resolved it.
   * @internal
   */
  resolved?: unknown
  /**
   * The last good tags.
   * @internal
   */
  tags: readonly Tag[]
  /**
   * Whether the input has to be read again.
   * @internal
   */
  stale: boolean
}

/** The handle on an entry. */
export interface ActiveHeadEntry<Input = ResolvableHead> {
  /** Replaces the entry's input. Does nothing after `dispose`. */
  patch: (input: Input) => void
  /** Removes the entry for good. */
  dispose: () => void
}
