import * as core from 'unhead'
import type { ActiveHeadEntry, HeadEntryOptions, HeadSafe, ResolvableValue, UseHeadInput, UseSeoMetaInput } from 'unhead/types'
import { scope } from './scope'

/**
 * Adds tags to the head for as long as the component lives, and follows the signals that they read.
 * @example
 * useHead({ title: () => `${count()} unread` })
 */
export function useHead(input?: UseHeadInput, options?: HeadEntryOptions): ActiveHeadEntry<UseHeadInput> {
  return core.useHead(scope(options), input, options)
}

/**
 * `useHead` for metas by their flat camelCase names.
 * @example
 * useSeoMeta({ description: () => props.summary, ogType: 'article' })
 */
export function useSeoMeta(input?: ResolvableValue<UseSeoMetaInput>, options?: HeadEntryOptions): ActiveHeadEntry<ResolvableValue<UseSeoMetaInput>> {
  return core.useSeoMeta(scope(options), input, options)
}

/** `useHead` for input that you do not trust: only what is on an allow-list gets through. */
export function useHeadSafe(input?: ResolvableValue<HeadSafe>, options?: HeadEntryOptions): ActiveHeadEntry<ResolvableValue<HeadSafe>> {
  return core.useHeadSafe(scope(options), input, options)
}
