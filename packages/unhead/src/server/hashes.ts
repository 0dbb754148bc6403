import type { AnyHead } from '../types/head'
import { renderSSRHead } from './render'
import { RECORDER } from './secure'
import { type PreparedTemplate, transformHtmlTemplate } from './template'
import { readMarkup } from './template/markup'
import { decodeRawText, decodeText } from './template/references'
import { readAttributes } from './template/tags'
import type { Token } from './template/tokenizer'

/** Sources such as `'sha256-…'`, quotes included, for `script-src` and for `style-src`. */
export interface CspHashes {
  script: string[]
  style: string[]
}

type Inline = Record<keyof CspHashes, Set<string>>

/** JSON data is not subject to a policy, and a script with a file does not run its text. */
function addInline(found: Inline, { name, attributes }: Token, text: string, isSvg: boolean): void {
  const { src, href, 'xlink:href': xlink, type = '' } = readAttributes(attributes)
  const file = isSvg ? href ?? xlink : src
  if (name === 'style' || (name === 'script' && text && file === undefined && !/json\s*(?:;|$)/i.test(type))) found[name].add(text)
}

/** Adds the texts of inline scripts and styles, as a browser reads them, in the order of the page. */
function findInline(html: string, found: Inline, inNoscript = false): Inline {
  const elements = new Map<Token, { text: string, isSvg: boolean }>()
  const reader = readMarkup(html, 0, (token, element) => {
    if (token.content) {
      elements.set(token, { text: decodeRawText(html.slice(token.content.start, token.content.end)), isSvg: false })
    }
    else if (token.kind === 'open' && element?.language === 'svg' && /^(?:script|style)$/.test(token.name)) {
      elements.set(token, { text: '', isSvg: true })
    }
    else if (token.kind === 'text' && element && elements.has(element.opener)) {
      // In SVG, scripts and styles hold markup: references are decoded, CDATA is unwrapped and comments are left out.
      const source = html.slice(token.start, token.end)
      elements.get(element.opener)!.text += source.startsWith('<![CDATA[') ? decodeRawText(source.slice(9, -3)) : decodeText(source, false)
    }
  })
  while (reader.next());
  for (const [token, { text, isSvg }] of elements) {
    // A noscript holds markup for the visitors whom it is meant for.
    if (token.name === 'noscript' && !inNoscript) findInline(text, found, true)
    else addInline(found, token, text, isSvg)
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
  const found = findInline(html, { script: new Set(), style: new Set() })
  if (isLate && found.script.has(RECORDER))
    throw new Error('[unhead] The head was rendered with inline onload or onerror handlers, which no hash allows. Call cspHashes(head) before rendering.')
  return { script: await Promise.all([...found.script].map(hash)), style: await Promise.all([...found.style].map(hash)) }
}
