import { tagsOfInput } from '../engine/entry'
import { createEmptyHead, setUp } from '../engine/head'
import type { Tag } from '../engine/tag'
import type { CreateServerHeadOptions, HeadEntry, ServerUnhead } from '../types/head'
import type { ResolvableHead } from '../types/input'
import { renderSSRHead } from './render'

const DEFAULTS: ResolvableHead = {
  htmlAttrs: { lang: 'en' },
  meta: [{ charset: 'utf-8' }, { name: 'viewport', content: 'width=device-width, initial-scale=1' }],
}
const DEFAULTS_RANK = -2

const prepared = new WeakMap<object, Tag[]>()

/** Normalizes static input once, for every server head that gets it through `init`. Do not change it afterwards. */
export function prepareHeadInput<Input extends object>(input: Input): Input {
  prepared.set(input, tagsOfInput(input, {}))
  return input
}

/**
 * A head for one request.
 * @example
 * const head = createHead()
 * useHead(head, { title: 'Home' })
 * const { headTags } = renderSSRHead(head)
 */
export function createHead<Input = ResolvableHead>(options: CreateServerHeadOptions = {}): ServerUnhead<Input> {
  if (options.nonce && typeof options.nonce !== 'string') throw new TypeError('[unhead] The nonce is not a string. Encode its bytes in base64.')
  const head = createEmptyHead(renderSSRHead, options)
  head.ssr = true
  if (!options.disableDefaults) {
    if (!prepared.has(DEFAULTS)) prepared.set(DEFAULTS, tagsOfInput(DEFAULTS, { rank: DEFAULTS_RANK }))
    head.push(DEFAULTS)
    head.entries.get(head.lastRank)!.options.rank = DEFAULTS_RANK
  }
  setUp(head)
  // Prepared tags only stand in where nothing would have normalized them differently.
  if (!options.tagWeight && !options.propResolvers && !head.hooks.listeners['entries:normalize'])
    for (const entry of head.entries.values()) usePrepared(entry)
  return head as ServerUnhead<unknown> as ServerUnhead<Input>
}

function usePrepared(entry: HeadEntry<unknown>): void {
  const tags = prepared.get(entry.input as object)
  if (!tags) return
  entry.tags = tags
  entry.stale = false
}
