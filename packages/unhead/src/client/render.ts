import { createIncrementalResolver } from '../engine/incremental'
import { type Resolver, resolveWith } from '../engine/resolve'
import { isBlank, toPublic } from '../engine/tag'
import { copyTags } from '../engine/tag-hooks'
import type { AnyHead, HeadEntry, HeadRenderer, RenderDomHeadOptions } from '../types/head'
import { runClaimPass, runPass } from './pass'
import { attempt, type DocumentState, readDocument, stateOf } from './state'

/** What a head remembers between passes. */
interface Rendering {
  state: DocumentState
  resolver: Resolver
  /** The head's `lastRank` at the last pass. Entries with a higher id are new. */
  lastRank: number
  hasRendered?: boolean
  /** Whether the latest entry came from an adapter, which knows when it hydrates. */
  isAdapted?: boolean
}

const renderings = new WeakMap<AnyHead, Rendering>()

/** More passes than this in one go mean that rendering keeps changing the head. */
const MAX_PASSES = 100

function renderingOf(head: AnyHead, state: DocumentState): Rendering {
  let rendering = renderings.get(head)
  if (rendering?.state !== state) {
    // A head shows in one document at a time.
    if (rendering) runPass({ state: rendering.state, head }, [], [])
    readDocument(state)
    renderings.set(head, rendering = { state, resolver: createIncrementalResolver(), lastRank: 0 })
  }
  return rendering
}

function newEntriesOf(head: AnyHead, lastRank = 0): HeadEntry<unknown>[] {
  return lastRank === head.lastRank ? [] : [...head.entries.values()].filter(({ id }) => id > lastRank)
}

/** Resolves the head, and hands its tags to `steps`. Handlers and other heads that want a turn get it afterwards. */
function withPass(head: AnyHead, state: DocumentState, steps: typeof runPass, options?: RenderDomHeadOptions): void {
  const afterPass = state.afterPass = []
  try {
    const rendering = renderingOf(head, state)
    const newEntries = newEntriesOf(head, rendering.lastRank)
    const hasNewEntry = newEntries.length > 0
    rendering.lastRank = head.lastRank
    const tags = resolveWith(head, rendering.resolver, options?.tagWeight)
    const latest = newEntries.at(-1)?.options.hydrating
    if (hasNewEntry) rendering.isAdapted = latest !== undefined
    steps({ state, head, hasNewEntry, hydrating: latest ?? (rendering.isAdapted ? false : undefined), isFirst: !rendering.hasRendered }, tags, newEntries)
    rendering.hasRendered ||= steps === runPass
  }
  finally {
    state.afterPass = undefined
  }
  afterPass.forEach(attempt)
}

function reportRendered(head: AnyHead, { heads, slots }: DocumentState): void {
  const identities = new Set(heads.get(head)?.map(tag => tag.identity))
  const shown = slots.filter(({ tag }) => identities.has(tag.identity) && !isBlank(tag))
  const copies = toPublic(copyTags(shown.map(({ tag }) => tag)))
  head.hooks.callHook('dom:rendered', { renders: shown.map(({ tag, element }, index) => ({ id: tag.identity, tag: copies[index]!, $el: element, shouldRender: true })) })
}

const busy = new WeakSet<AnyHead>()

/** Writes a head's changes to the document now, unless it is held. Returns whether it did. */
export function renderDOMHead(head: AnyHead, options: RenderDomHeadOptions = {}): boolean {
  const last = renderings.get(head)?.state.document
  const document = options.document ?? head.resolvedOptions.document ?? last
  if (!document || busy.has(head)) return false
  const state = stateOf(document)
  head.dirty ||= !!head.entries.size && last !== document
  // An inline script of one head may change another.
  if (state.afterPass) return !state.afterPass.push(() => renderDOMHead(head, options))
  let passes = 0
  busy.add(head)
  try {
    // A getter, a hook or an inline script may change the head in the middle of a pass.
    while (head.dirty && !head.held) {
      if (passes === MAX_PASSES) throw new Error(`[unhead] The head changed in each of ${MAX_PASSES} passes. A hook or getter is patching it without end.`)
      const gate = { shouldRender: true, tags: [] }
      head.hooks.callHook('dom:beforeRender', gate)
      if (!gate.shouldRender) break
      head.dirty = false
      withPass(head, state, runPass, options)
      if (head.hooks.listeners['dom:rendered']) reportRendered(head, state)
      passes++
    }
  }
  finally {
    busy.delete(head)
  }
  return passes > 0
}

/** Lets the head's tags find their elements, and settles who owns those. It writes nothing, so the head may be held. */
export function claimElements(head: AnyHead): void {
  const { document } = head.resolvedOptions
  if (document && !stateOf(document).afterPass) withPass(head, stateOf(document), runClaimPass)
}

/** Does that if some hydrating entry has not been rendered yet, before a change hides what the server knew. */
export function claimServerTags(head: AnyHead): void {
  if (newEntriesOf(head, renderings.get(head)?.lastRank).some(({ options }) => options.hydrating)) claimElements(head)
}

/** A renderer for `createUnhead` that writes to a document. */
export function createDomRenderer(options?: RenderDomHeadOptions): HeadRenderer<boolean> {
  return head => renderDOMHead(head, options)
}
