import { collectTags } from '../engine/collect'
import { createIncrementalResolver, type Resolver } from '../engine/incremental'
import { finishWinners } from '../engine/resolve'
import { isBlank, toPublic } from '../engine/tag'
import { copyTags } from '../engine/tag-hooks'
import type { AnyHead, HeadRenderer, RenderDomHeadOptions } from '../types/head'
import { runClaimPass, runPass } from './pass'
import { attempt, type DocumentState, readDocument, stateOf } from './state'

/** What a head remembers between passes. */
interface Rendering {
  state: DocumentState
  resolver: Resolver
  hasRendered?: boolean
}

const renderings = new WeakMap<AnyHead, Rendering>()

/** More passes than this in one go mean that rendering keeps changing the head. */
const MAX_PASSES = 100

/** Resolves the head, and hands its tags to `steps`. Handlers and other heads that want a turn get it afterwards. */
function withPass(head: AnyHead, state: DocumentState, steps: typeof runPass, options?: RenderDomHeadOptions): void {
  const afterPass = state.afterPass = []
  let rendering = renderings.get(head)
  try {
    if (rendering?.state !== state) {
      // A head shows in one document at a time.
      if (rendering) runPass(Object.assign(rendering.state, { head }), [])
      readDocument(state)
      renderings.set(head, rendering = { state, resolver: createIncrementalResolver() })
    }
    const pass = Object.assign(state, { head, hasNewEntry: head.hasNewEntry, isFirst: !rendering.hasRendered })
    head.hasNewEntry = false
    steps(pass, finishWinners(head, rendering.resolver(collectTags(head, options?.tagWeight))))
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
      if (passes === MAX_PASSES) throw new Error('[unhead] A hook or getter is patching the head without end.')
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

/** A renderer for `createUnhead` that writes to a document. */
export function createDomRenderer(options?: RenderDomHeadOptions): HeadRenderer<boolean> {
  return head => renderDOMHead(head, options)
}
