import type { DomDocument } from 'unhead/internal'
import { renderDOMHead } from 'unhead/client'
import { legacyPlugins } from 'unhead/legacy'
import { renderSSRHead } from 'unhead/server'
import type { ActiveHeadEntry, AnyHead, CreateClientHeadOptions, CreateHeadOptions, CreateServerHeadOptions, HeadTag, SSRHeadPayload } from 'unhead/types'
import { resolveTags } from 'unhead/utils'
import { isRef } from 'vue'
import { createHead as createClientHead } from './client'
import { useHead as useModernHead } from './composables'
import type { LegacyHeadInput } from './legacy-types'
import { createHead as createModernServerHead } from './server'
import type { UseHeadInput, UseHeadOptions, VueHeadClient } from './types'

export { Head } from './components'
export { unheadVueComposablesImports, useHeadSafe, useSeoMeta, useServerHead, useServerHeadSafe, useServerSeoMeta } from './composables'
export { injectHead } from './install'
export type { HeadObject, HeadObjectPlain } from './legacy-types'
export { VueHeadMixin } from './mixin'
export type { ActiveHeadEntry, HeadEntryOptions, HeadTag, MergeHead, ReactiveHead, Unhead, UseHeadInput } from './types'
export { createClientHead, type CreateClientHeadOptions, legacyPlugins, renderDOMHead, type VueHeadClient }

type AddEntry = (input: LegacyHeadInput, options?: UseHeadOptions) => ActiveHeadEntry<LegacyHeadInput> & (() => void)

/** A head with the methods of `@vueuse/head`. */
export interface HeadClient extends VueHeadClient<UseHeadInput, boolean> {
  /** Adds an entry that follows its refs. The result is the entry, and also the function that removes it. */
  addEntry: AddEntry
  addHeadObjs: AddEntry
  addReactiveEntry: AddEntry
  /** Removes the entries that were added with this input. */
  removeHeadObjs: (input?: LegacyHeadInput) => void
  headTags: () => Promise<HeadTag[]>
  /** Writes the changes now. */
  updateDOM: (document?: DomDocument) => void
  unhead: VueHeadClient
}

const INPUT_FIELD = /^(?:title(?:Template)?|templateParams|base|meta|link|style|(?:no)?script|(?:html|body)Attrs)$/

/** `useHead`, with the old tag fields in its type. */
export const useHead = useModernHead as (input?: LegacyHeadInput, options?: UseHeadOptions) => ActiveHeadEntry<LegacyHeadInput>

function withPlugins<Options extends CreateHeadOptions>(options: Options): Options {
  return { ...options, plugins: [...legacyPlugins, ...options.plugins ?? []] }
}

function withOldMethods(head: VueHeadClient): HeadClient {
  const added = new Map<ActiveHeadEntry<LegacyHeadInput>, unknown>()
  const add: AddEntry = (input, options) => {
    const entry = useHead(input, { ...options, head })
    const dispose = (): void => {
      added.delete(entry)
      entry.dispose()
    }
    added.set(entry, input)
    return Object.assign(dispose, { patch: entry.patch, dispose })
  }
  return Object.assign(head as VueHeadClient<UseHeadInput, boolean>, {
    addEntry: add,
    addHeadObjs: add,
    addReactiveEntry: add,
    removeHeadObjs: (input: unknown) => added.forEach((given, entry) => given === input && added.delete(entry) && entry.dispose()),
    headTags: () => head.settled().then(() => resolveTags(head)),
    updateDOM: (document?: Document) => void renderDOMHead(head, { document }),
    unhead: head,
  })
}

/**
 * A head that has `legacyPlugins`, for the browser or, where there is no document, for one request.
 * The first argument is its options or, as in `@vueuse/head`, its first entry.
 */
export function createHead(first: CreateClientHeadOptions | LegacyHeadInput = {}, options?: CreateClientHeadOptions): HeadClient {
  const isInput = !!options || !first || typeof first === 'function' || isRef(first) || Object.keys(first).some(key => INPUT_FIELD.test(key))
  const settings = withPlugins(isInput ? options ?? {} : first as CreateClientHeadOptions)
  const head = withOldMethods(settings.document ?? globalThis.document
    ? createClientHead(settings)
    : createModernServerHead({ disableDefaults: true, ...settings }))
  if (isInput && first) head.addEntry(first as LegacyHeadInput)
  return head
}

/** A head for one request that has `legacyPlugins`. */
export function createServerHead(options: CreateServerHeadOptions = {}): VueHeadClient<UseHeadInput, SSRHeadPayload> {
  return createModernServerHead(withPlugins(options))
}

/** Renders a head to the strings that go into a page, synchronously. */
export function renderHeadToString(head: AnyHead): SSRHeadPayload {
  return renderSSRHead(head)
}
