import { resolveWith } from '../engine/resolve'
import { copyTags } from '../engine/tag-hooks'
import { createIncrementalResolver } from '../engine/incremental'
import { isBlank, positionOf, toPublic } from '../engine/tag'
import type { AnyHead, HeadRenderer, RenderDomHeadOptions } from '../types/head'
import { attempt, type Stage } from './binding'
import { patchDocument } from './patch'

const stages = new WeakMap<AnyHead, Stage>()
const rendering = new WeakSet<AnyHead>()

/** More passes than this in one go mean that rendering keeps changing the head. */
const MAX_PASSES = 100

function stageOf(head: AnyHead, document: Document): Stage {
  let stage = stages.get(head)
  if (stage?.document !== document) {
    const { nonce, trustedTypesPolicy: policy } = head.resolvedOptions
    const nonces = nonce ? [{ nonce }] : [...document.querySelectorAll<HTMLElement>('[nonce]')].filter(element => element.nonce)
    stages.set(head, stage = { document, resolver: createIncrementalResolver(), bindings: [], shown: [], byId: new Map(), pass: 0, lastRank: 0, hydrating: false, replays: [], policy, nonces })
  }
  return stage
}

function renderPass(head: AnyHead, document: Document, options: RenderDomHeadOptions): void {
  const stage = stageOf(head, document)
  head.dirty = false
  let tags = resolveWith(head, stage.resolver, options.tagWeight)
  if (!document.body) {
    // A script in the head runs before the parser has reached the body.
    tags = tags.filter(tag => tag.tag !== 'bodyAttrs' && positionOf(tag) === 'head')
    document.addEventListener('DOMContentLoaded', head.changed, { once: true })
  }
  stage.hydrating = stage.lastRank !== head.lastRank
  stage.lastRank = head.lastRank
  stage.defers = head.defers
  stage.pass++
  patchDocument(stage, tags)
  for (const replay of stage.replays.splice(0)) attempt(replay)

  if (!head.hooks.listeners['dom:rendered']) return
  const shown = stage.bindings.filter(({ tag }) => !isBlank(tag))
  const copies = toPublic(copyTags(shown.map(({ tag }) => tag)))
  head.hooks.callHook('dom:rendered', { renders: shown.map(({ id, element }, index) => ({ id, tag: copies[index]!, $el: element, shouldRender: true })) })
}

/** Writes a head's changes to the document now, unless it is held. Returns whether it did. */
export function renderDOMHead(head: AnyHead, options: RenderDomHeadOptions = {}): boolean {
  const document = options.document ?? head.resolvedOptions.document
  if (!document || rendering.has(head)) return false
  head.dirty ||= !!head.entries.size && stages.get(head)?.document !== document
  let passes = 0
  rendering.add(head)
  try {
    // A getter, a hook or an inline script may change the head in the middle of a pass.
    while (head.dirty && !head.held) {
      if (passes === MAX_PASSES) throw new Error(`[unhead] The head changed in each of ${MAX_PASSES} passes. A hook or getter is patching it without end.`)
      const gate = { shouldRender: true, tags: [] }
      head.hooks.callHook('dom:beforeRender', gate)
      if (!gate.shouldRender) break
      renderPass(head, document, options)
      passes++
    }
  }
  finally {
    rendering.delete(head)
  }
  return passes > 0
}

/** A renderer for `createUnhead` that writes to a document. */
export function createDomRenderer(options?: RenderDomHeadOptions): HeadRenderer<boolean> {
  return head => renderDOMHead(head, options)
}
