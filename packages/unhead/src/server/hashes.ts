import type { AnyHead } from '../types/head'
import { renderSSRHead } from './render'
import { RECORDER } from './secure'
import { type PreparedTemplate, transformHtmlTemplate } from './template'
import { decodeRawText } from './template/references'
import { readAttributes } from './template/tags'
import { readTextEnd, readToken } from './template/tokenizer'

/** Sources such as `'sha256-…'`, quotes included, for `script-src` and for `style-src`. */
export interface CspHashes {
  script: string[]
  style: string[]
}

/** Elements whose content is not markup. A noscript's is, for the visitors whom it is meant for. */
const HOLDS_TEXT = /^(?:script|style|title|textarea|xmp|iframe|noembed|noframes)$/

/** The texts of inline scripts and styles as a browser reads them. JSON data is not subject to a policy. */
function findInline(html: string): Record<keyof CspHashes, Set<string>> {
  const found = { script: new Set<string>(), style: new Set<string>() }
  for (let at = 0; at < html.length;) {
    const token = readToken(html, at)
    const { name } = token
    at = token.end
    if (token.kind !== 'open' || !HOLDS_TEXT.test(name)) continue
    const close = readTextEnd(html, token)
    at = close.end
    const text = decodeRawText(html.slice(token.end, close.start))
    const { src, type = '' } = readAttributes(token.attributes)
    if (name === 'style' || (name === 'script' && text && src === undefined && !/json\s*(?:;|$)/i.test(type))) found[name].add(text)
  }
  return found
}

async function hash(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`
}

/**
 * The hashes of the inline scripts and styles that a head prints, or with a template, of all those in the page.
 * Call it before rendering: from then on the head needs no inline handler for `onload` and `onerror` functions.
 * @example
 * const { script, style } = await cspHashes(head)
 * const policy = `script-src 'self' ${script.join(' ')}; style-src 'self' ${style.join(' ')}`
 */
export async function cspHashes(head: AnyHead, template?: string | PreparedTemplate): Promise<CspHashes> {
  const isLate = head.printedUnhashed && !head.hashed
  head.hashed = true
  let html: string
  if (template === undefined) {
    const { headTags, bodyTagsOpen, bodyTags } = renderSSRHead(head)
    html = headTags + bodyTagsOpen + bodyTags
  }
  else {
    html = transformHtmlTemplate(head, template)
  }
  const found = findInline(html)
  if (isLate && found.script.has(RECORDER))
    throw new Error('[unhead] The head was rendered with inline onload or onerror handlers, which no hash allows. Call cspHashes(head) before rendering.')
  return { script: await Promise.all([...found.script].map(hash)), style: await Promise.all([...found.style].map(hash)) }
}
