import { rebuildTag } from '../../engine/attributes'
import { adoptTag } from '../../engine/entry'
import { isInHead, type Tag, toPublic } from '../../engine/tag'
import type { AnyHead, HeadEntry } from '../../types/head'
import type { SSRHeadPayload } from '../../types/hooks'
import { printTags } from '../payload'
import { renderWith } from '../render'
import { replaceBodyScripts } from './body'
import { isCompact } from './compact'
import { applyEdits, type Edit, editAttributes, insert } from './edits'
import { appendToHead, type EditHead, mergeHead } from './head'
import { type Plan, planOf, type PreparedTemplate, type TagSet } from './prepare'
import { finishTemplateTags, ORIGIN } from './tags'

function createEntry(head: AnyHead, { input }: Plan, { fresh, finished }: TagSet): HeadEntry<unknown> {
  const entry: HeadEntry<unknown> = {
    id: ORIGIN.rank,
    input,
    options: { ...ORIGIN },
    tags: finished,
    // Tags normalized from `input` would not know their elements, so nothing may mark this entry as stale.
    get stale() { return false },
    set stale(_) {},
  }
  const { tagWeight } = head.resolvedOptions
  if (tagWeight || head.hooks.listeners['entries:normalize']) {
    const context = { entry: entry as HeadEntry, tags: toPublic(fresh.map(rebuildTag)) }
    head.hooks.callHook('entries:normalize', context)
    entry.tags = finishTemplateTags(context.tags.map(tag => adoptTag(tag, ORIGIN)), tagWeight)
  }
  return entry
}

function editHtmlTag({ html, layout, htmlAttrs }: Plan, payload: SSRHeadPayload): Edit[] {
  if (layout.html.written) return editAttributes(html, layout.html, htmlAttrs, payload.htmlAttrs)
  return payload.htmlAttrs ? [insert(layout.html.insertAt, `<html${payload.htmlAttrs}>`)] : []
}

function editBody({ html, layout, bodyAttrs }: Plan, payload: SSRHeadPayload): Edit[] {
  const { body } = layout
  const { bodyTagsOpen, bodyTags } = payload
  if (!body.written && !payload.bodyAttrs && !bodyTagsOpen && !bodyTags) return []
  if (layout.frameset && (bodyTagsOpen || bodyTags || payload.bodyAttrs !== bodyAttrs))
    throw new Error('[unhead] The template has a <frameset> in place of a body. Remove bodyAttrs and the tags positioned in the body.')
  return body.written ? editAttributes(html, body, bodyAttrs, payload.bodyAttrs) : [insert(body.insertAt, `<body${payload.bodyAttrs}>`)]
}

/** The edits that put a head into a template, but for the tags in the body, which `payload` has. */
export function mergeIntoTemplate(head: AnyHead, plan: Plan, tagSet: TagSet = plan.merging, editHead: EditHead = mergeHead): { edits: Edit[], payload: SSRHeadPayload } {
  const { html, layout } = plan
  const headSpan = { start: layout.headStart, end: layout.headEnd }
  const entry = createEntry(head, plan, tagSet)
  let headEdits: Edit[] | undefined
  let scriptEdits: Edit[] = []
  let headTags = ''
  function print(tags: readonly Tag[], lineBreak: string): SSRHeadPayload {
    const separator = isCompact(plan) && head.resolvedOptions.omitLineBreaks !== false ? '' : lineBreak
    headEdits = editHead(plan, tags, separator, entry.tags)
    if (head.hooks.listeners['ssr:rendered']) headTags = applyEdits(html, headEdits, headSpan)
    const [edits, rest] = replaceBodyScripts(tagSet.bodyScripts, tags)
    scriptEdits = edits
    return { ...printTags(rest.filter(tag => !isInHead(tag)), separator), headTags }
  }

  // The entry only visits: `push` would announce it and use up a rank.
  head.entries.set(ORIGIN.rank, entry)
  let payload: SSRHeadPayload
  try {
    payload = renderWith(head, undefined, print)
  }
  finally {
    head.entries.delete(ORIGIN.rank)
  }
  if (!headEdits) return { edits: [], payload }
  if (payload.headTags !== headTags)
    headEdits = [{ ...headSpan, text: payload.headTags }, ...headEdits.filter(({ end }) => end > headSpan.end)]
  return { edits: [...editHtmlTag(plan, payload), ...headEdits, ...editBody(plan, payload), ...scriptEdits], payload }
}

function transform(head: AnyHead, plan: Plan, tagSet: TagSet, editHead: EditHead): string {
  const { html, layout } = plan
  const { edits, payload: { bodyTagsOpen, bodyTags } } = mergeIntoTemplate(head, plan, tagSet, editHead)
  edits.push(insert(layout.bodyStart, bodyTagsOpen), insert(layout.bodyEnd, bodyTags && layout.endsInParagraph ? `</p>${bodyTags}` : bodyTags))
  return applyEdits(html, edits, { start: 0, end: html.length })
}

/**
 * Renders a head into an HTML template, whose own tags and attributes beat the defaults and lose to every entry.
 * @example
 * useHead(head, { title: 'Basket' })
 * const page = transformHtmlTemplate(head, '<!doctype html><title>Home</title><div id="app"></div>')
 */
export function transformHtmlTemplate(head: AnyHead, template: string | PreparedTemplate): string {
  const plan = planOf(template)
  return transform(head, plan, plan.merging, mergeHead)
}

/** Adds a head's tags and attributes to an HTML template, and leaves the template's own tags alone. */
export function transformHtmlTemplateRaw(head: AnyHead, template: string | PreparedTemplate): string {
  const plan = planOf(template)
  return transform(head, plan, plan.raw, appendToHead)
}
