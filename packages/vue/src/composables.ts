import * as core from 'unhead'
import type { ActiveHeadEntry } from 'unhead/types'
import { scope } from './scope'
import type { ResolvableValue, UseHeadInput, UseHeadOptions, UseHeadSafeInput, UseSeoMetaInput } from './types'

// The core's signatures know nothing of refs, hence the casts. The head opens them.

/**
 * Adds tags for as long as the component is shown. Refs, getters and reactive objects are followed at any depth.
 * @example
 * const title = ref('Home')
 * useHead({ title, htmlAttrs: { class: { dark: isDark } } })
 */
export function useHead<Input = UseHeadInput>(input?: UseHeadInput, options?: UseHeadOptions): ActiveHeadEntry<Input> {
  return core.useHead(scope(options), input as never, options) as ActiveHeadEntry<unknown>
}

/**
 * Adds metas by their flat camelCase names.
 * @example
 * useSeoMeta({ description: () => post.value.summary, ogImage: cover })
 */
export function useSeoMeta(input?: ResolvableValue<UseSeoMetaInput>, options?: UseHeadOptions): ActiveHeadEntry<ResolvableValue<UseSeoMetaInput>> {
  return core.useSeoMeta(scope(options), input as never, options) as ActiveHeadEntry<unknown>
}

/** Adds tags from input that you do not trust. Only what is on an allow-list gets through. */
export function useHeadSafe(input?: UseHeadSafeInput, options?: UseHeadOptions): ActiveHeadEntry<UseHeadSafeInput> {
  return core.useHeadSafe(scope(options), input as never, options) as ActiveHeadEntry<unknown>
}

/** @deprecated Another name for `useHead`. */
export const useServerHead: typeof useHead = useHead
/** @deprecated Another name for `useHeadSafe`. */
export const useServerHeadSafe: typeof useHeadSafe = useHeadSafe
/** @deprecated Another name for `useSeoMeta`. */
export const useServerSeoMeta: typeof useSeoMeta = useSeoMeta

/** The composables as a preset for `unplugin-auto-import`. */
export const unheadVueComposablesImports: { '@unhead/vue': string[] } = {
  '@unhead/vue': ['injectHead', 'useHead', 'useSeoMeta', 'useHeadSafe'],
}
