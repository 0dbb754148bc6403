import * as core from 'unhead'
import type { ActiveHeadEntry } from 'unhead/types'
import { scope } from './scope'
import type { UseHeadInput, UseHeadOptions, UseHeadSafeInput, UseSeoMetaInput } from './types'

/**
 * Adds tags to the head for as long as the calling component, directive or service lives.
 * @example
 * constructor() {
 *   useHead({ title: () => this.product().name, htmlAttrs: { lang: this.language } })
 * }
 */
export function useHead(input: UseHeadInput = {}, options?: UseHeadOptions): ActiveHeadEntry<UseHeadInput> {
  return scope(options).push(input, options) as ActiveHeadEntry<unknown>
}

/**
 * Adds metas by their flat camelCase names.
 * @example
 * useSeoMeta({ description: this.summary, ogImage: () => this.product().image })
 */
export function useSeoMeta(input?: UseSeoMetaInput, options?: UseHeadOptions): ActiveHeadEntry<UseSeoMetaInput> {
  return core.useSeoMeta(scope(options), input as never, options) as ActiveHeadEntry<unknown>
}

/**
 * Adds tags from input that you do not trust. Only what is on an allow-list gets through.
 * @example
 * useHeadSafe(() => this.article.value()?.head)
 */
export function useHeadSafe(input?: UseHeadSafeInput, options?: UseHeadOptions): ActiveHeadEntry<UseHeadSafeInput> {
  return core.useHeadSafe(scope(options), input as never, options) as ActiveHeadEntry<unknown>
}
