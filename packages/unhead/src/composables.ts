import { toSeoInput } from './compat/seo-input'
import { FlatMetaPlugin } from './plugins/flat-meta'
import { SafeInputPlugin } from './plugins/safe-input'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from './types/head'
import type { HeadSafe, ResolvableValue, UseHeadInput, UseSeoMetaInput } from './types/input'

/**
 * Adds tags to a head.
 * @example
 * const entry = useHead(head, { title: 'Home', meta: [{ name: 'description', content: 'Welcome' }] })
 * entry.dispose()
 */
export function useHead(head: Pick<AnyHead, 'push'>, input: UseHeadInput = {}, options?: HeadEntryOptions): ActiveHeadEntry<UseHeadInput> {
  return head.push(input, options) as ActiveHeadEntry<unknown>
}

/**
 * Adds metas by their flat camelCase names.
 * @example
 * useSeoMeta(head, { title: 'Home', ogImage: { url: '/cover.png', width: 1200 } })
 */
export function useSeoMeta(head: Pick<AnyHead, 'push' | 'use'>, input: ResolvableValue<UseSeoMetaInput> = {}, options?: HeadEntryOptions): ActiveHeadEntry<ResolvableValue<UseSeoMetaInput>> {
  head.use(FlatMetaPlugin)
  const entry = head.push(toSeoInput(input), options) as ActiveHeadEntry<unknown>
  return { patch: next => entry.patch(toSeoInput(next)), dispose: () => entry.dispose() }
}

/**
 * Adds tags from input that you do not trust. Only what is on an allow-list gets through.
 * @example
 * useHeadSafe(head, await cms.getHead())
 */
export function useHeadSafe(head: Pick<AnyHead, 'push' | 'use'>, input: ResolvableValue<HeadSafe> = {}, options?: HeadEntryOptions): ActiveHeadEntry<ResolvableValue<HeadSafe>> {
  head.use(SafeInputPlugin)
  return head.push(input, { ...options, _safe: true }) as ActiveHeadEntry<unknown>
}
