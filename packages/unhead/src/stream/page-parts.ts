import { renderSSRHead } from '../server/render'
import { applyEdits, type Edit, editAttributes, insert } from '../server/template/edits'
import type { Plan } from '../server/template/prepare'
import { mergeIntoTemplate } from '../server/template/transform'
import type { Span } from '../server/template/tokenizer'
import type { AnyHead } from '../types/head'
import type { SSRHeadPayload } from '../types/hooks'
import type { Page } from './elements'

/** A template with a head in it, cut where the app and the closing tags go. */
export interface PageParts extends Page {
  /** All before the app. */
  shell: string
  /** The app's place as the template marks it. */
  outlet: string
  /** From the app up to the closing tags. */
  tail: string
  /** All after the closing tags. */
  end: string
}

/** The page that a head's strings make on their own. */
export function pageOf({ htmlAttrs, headTags, bodyAttrs, bodyTagsOpen, bodyTags }: SSRHeadPayload): Page {
  return { top: `<html${htmlAttrs}><head>${headTags}</head><body${bodyAttrs}>`, bodyOpen: bodyTagsOpen, bodyClose: bodyTags }
}

/** Where the app goes: at its marker, or else first in the body. */
export function outletOf({ layout }: Plan): Span {
  const outlet = layout.outlet ?? { start: layout.bodyStart, end: layout.bodyStart }
  if (layout.frameset || outlet.start < layout.bodyStart || outlet.end > layout.bodyEnd)
    throw new Error('[unhead] The template has no place in its body for the app. Put <!--app-html--> between <body> and </body>.')
  return outlet
}

function splitPage(plan: Plan, edits: Edit[], { bodyTagsOpen: bodyOpen, bodyTags: bodyClose }: SSRHeadPayload): PageParts {
  const { html, layout: { bodyStart, bodyEnd, endsInParagraph } } = plan
  const { start, end } = outletOf(plan)
  const later = edits.filter(edit => edit.end > bodyStart)
  const top = applyEdits(html, edits, { start: 0, end: bodyStart })
  return {
    top,
    bodyOpen,
    bodyClose,
    shell: top + bodyOpen + applyEdits(html, later, { start: bodyStart, end: start }),
    outlet: html.slice(start, end),
    tail: applyEdits(html, later, { start: end, end: bodyEnd }) + (endsInParagraph ? '</p>' : ''),
    end: applyEdits(html, later, { start: bodyEnd, end: html.length }),
  }
}

function addPayload({ html, layout }: Plan, payload: SSRHeadPayload): Edit[] {
  const root = (name: 'html' | 'body', printed: string): Edit[] =>
    layout[name].written ? editAttributes(html, layout[name], '', printed) : [insert(layout[name].insertAt, `<${name}${printed}>`)]
  return [...root('html', payload.htmlAttrs), insert(layout.headEnd, payload.headTags), ...root('body', payload.bodyAttrs)]
}

/** Renders a head into a template as `transformHtmlTemplate` does, or adds strings that were rendered before. */
export function renderPageParts(head: AnyHead, plan: Plan, preRendered?: SSRHeadPayload): PageParts {
  if (preRendered) return { ...splitPage(plan, addPayload(plan, preRendered), preRendered), ...pageOf(preRendered) }
  const { edits, payload } = mergeIntoTemplate(head, plan)
  const { written, insertAt } = plan.layout.body
  // Without a start tag, a script that comes first would still be in the head.
  return splitPage(plan, written || payload.bodyAttrs || payload.bodyTags || payload.bodyTagsOpen ? edits : [...edits, insert(insertAt, '<body>')], payload)
}

/** A function that gives the page as it should be by now, to compare with the shell that was sent. */
export function rendererOf(head: AnyHead, plan?: Plan, preRendered?: SSRHeadPayload): () => Page {
  return () => plan && !preRendered ? renderPageParts(head, plan) : pageOf(renderSSRHead(head))
}
