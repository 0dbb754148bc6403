import type { Readable } from 'svelte/store'
import * as core from 'unhead'
import type { ActiveHeadEntry, Box, HeadEntryOptions, HeadSafe, ResolvableValue, UseHeadInput, UseSeoMetaInput } from 'unhead/types'
import { scope } from './scope'

interface StoreBox extends Box { container: Readable<this['content']> }

type HeadInput = UseHeadInput<StoreBox>
type SeoInput = ResolvableValue<UseSeoMetaInput<StoreBox>, StoreBox>
type SafeInput = ResolvableValue<HeadSafe<StoreBox>, StoreBox>

/**
 * Adds tags for as long as the component is mounted. Getters over runes, `$state` objects and stores stay live.
 * @example
 * let unread = $state(0)
 * useHead({ title: () => `Inbox (${unread})` })
 */
export function useHead(input?: HeadInput, options?: HeadEntryOptions): ActiveHeadEntry<HeadInput> {
  return scope(options).push(input ?? {}, options) as ActiveHeadEntry<unknown>
}

/**
 * Adds metas by their flat camelCase names.
 * @example
 * useSeoMeta({ description: () => post.summary, ogImage: '/cover.png' })
 */
export function useSeoMeta(input?: SeoInput, options?: HeadEntryOptions): ActiveHeadEntry<SeoInput> {
  return core.useSeoMeta(scope(options), input as never, options) as ActiveHeadEntry<unknown>
}

/** Adds tags from input that you do not trust. Only what is on an allow-list gets through. */
export function useHeadSafe(input?: SafeInput, options?: HeadEntryOptions): ActiveHeadEntry<SafeInput> {
  return core.useHeadSafe(scope(options), input as never, options) as ActiveHeadEntry<unknown>
}
