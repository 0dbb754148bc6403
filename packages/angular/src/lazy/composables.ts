// The main entry point's names, with composables and a provider that leave the engine to a chunk of its own.
import type { ActiveHeadEntry, HeadEntryOptions } from 'unhead/types'
import { applications, type Composable } from '../application'
import type * as eager from '../composables'
import { currentInjector, injectHead } from '../context'
import { record } from './record'

export * from '../index'
export { provideClientHead } from './provide'

function use(name: Composable, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const head = options?.head ?? injectHead()
  const onServer = applications.get(head)?.composables?.[name](input as never, options) as ActiveHeadEntry<unknown> | undefined
  return onServer ?? record(head, currentInjector(), input, options, undefined, name)
}

/** `useHead` for a lazy head. */
export const useHead: typeof eager.useHead = (input, options) => use('useHead', input, options)
/** `useSeoMeta` for a lazy head. */
export const useSeoMeta: typeof eager.useSeoMeta = (input, options) => use('useSeoMeta', input, options)
/** `useHeadSafe` for a lazy head. */
export const useHeadSafe: typeof eager.useHeadSafe = (input, options) => use('useHeadSafe', input, options)
