import { useMemo } from 'react'
import * as core from 'unhead'
import type { ActiveHeadEntry, HeadEntryOptions, HeadSafe, ResolvableValue, Unhead, UseHeadInput, UseSeoMetaInput } from 'unhead/types'
import { useScope } from './scope'

/** The head of the nearest `UnheadProvider`. */
export function useUnhead(): Unhead {
  return useScope().head as Unhead
}

/**
 * Adds tags to the head while the component is shown, and follows each render.
 * @example
 * useHead({ title: product.name, meta: [{ name: 'description', content: product.summary }] })
 */
export function useHead(input?: UseHeadInput, options?: HeadEntryOptions): ActiveHeadEntry<UseHeadInput> {
  return core.useHead(useScope(options), input, options)
}

/**
 * `useHead` for metas by their flat camelCase names.
 * @example
 * useSeoMeta({ title: 'Home', ogImage: { url: '/cover.png', width: 1200 } })
 */
export function useSeoMeta(input?: ResolvableValue<UseSeoMetaInput>, options?: HeadEntryOptions): ActiveHeadEntry<ResolvableValue<UseSeoMetaInput>> {
  const scope = useScope(options)
  const entry = core.useSeoMeta(scope, input, options)
  // The core wraps the handle anew in each render, which would restart an effect that depends on it.
  return scope.inComponent ? useMemo(() => entry, [scope.head]) : entry
}

/** `useHead` for input that you do not trust: only what is on an allow-list gets through. */
export function useHeadSafe(input?: ResolvableValue<HeadSafe>, options?: HeadEntryOptions): ActiveHeadEntry<ResolvableValue<HeadSafe>> {
  return core.useHeadSafe(useScope(options), input, options)
}
