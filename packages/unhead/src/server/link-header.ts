import { relOf } from '../engine/identity'
import { nonceKind } from '../engine/nonce'
import { resolve } from '../engine/resolve'
import { isSet, type Tag, textOf } from '../engine/tag'
import type { AnyHead } from '../types/head'

/** The attributes that a preload has to share with the later request, or that decide whether it is made. */
const PARAMETERS = ['as', 'type', 'media', 'crossorigin', 'integrity', 'referrerpolicy', 'fetchpriority', 'nonce']
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
/** Printable ASCII without what Node's `writeEarlyHints` rejects even in quotes: a space, `"` and `;`. Nor `\`. */
const QUOTABLE = /^[!#-:<-[\]-~]+$/
const SCHEME = /^[a-z][a-z\d+.-]*:/i

/** A URL without what the URL parser ignores. */
function clean(url: string): string {
  return url.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$|[\t\n\r]/g, '')
}

/** A header knows nothing of `<base>`. This works on the text, because the base may itself be relative. */
function rebase(url: string, base: string): string {
  if (!base || SCHEME.test(url)) return url
  const [, scheme = '', host = '', path = ''] = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)/i.exec(base)!
  if (url.startsWith('/')) return scheme + (url.startsWith('//') ? '' : host) + url
  return scheme + host + (url.startsWith('?') ? path : path.slice(0, path.lastIndexOf('/') + 1) || (host && '/')) + url
}

/** Encodes only what a browser would encode too, so that the hint and the tag make one request. */
function encodeUrl(url: string): string {
  return url.replace(/\p{Cs}/gu, '\uFFFD').replace(/[^!-~]+|["<>]/g, encodeURIComponent)
}

/** A media query with no spaces: between words a comment does as well. Around a sign nothing does. */
function closeUp(media: string): string {
  const spaced = media.replace(/\s+/g, ' ')
  return / [+-] /.test(spaced) ? spaced : spaced.replace(/ ?([,:]) ?/g, '$1').replaceAll(' ', '/**/')
}

/** The tag's value for the header, or nothing if it is no hint or a header cannot say all that it does. */
function toValue(tag: Tag, base: string, nonce: string | undefined): string | undefined {
  const { props } = tag
  const rels = relOf(props).split(/\s+/)
  const rel = ['preload', 'modulepreload', 'stylesheet', 'preconnect'].find(name => rels.includes(name))
  const href = clean(textOf(props.href))
  if (!rel || !href || rels.includes('alternate') || isSet(props.disabled) || props.imagesrcset) return
  const url = rebase(href, base)
  if (SCHEME.test(url) && !/^https?:/i.test(url)) return

  const values: Tag['props'] = { nonce: nonceKind(tag) && nonce, ...props }
  if (rel === 'stylesheet') values.as = 'style'
  let value = `<${encodeUrl(url)}>; rel=${rel === 'stylesheet' ? 'preload' : rel}`
  for (const name of PARAMETERS) {
    let text = textOf(values[name]).trim()
    if (name === 'media') text = closeUp(text)
    if (!text) value += name === 'crossorigin' && isSet(values[name]) ? '; crossorigin' : ''
    else if (TOKEN.test(text)) value += `; ${name}=${text}`
    else if (QUOTABLE.test(text)) value += `; ${name}="${text}"`
    else return
  }
  return value
}

/**
 * A head's preconnects, preloads and stylesheets as RFC 8288 values, for a `Link` header or a 103 response.
 * @example
 * response.writeEarlyHints({ link: linkHeader(head) })
 */
export function linkHeader(head: AnyHead): string[] {
  const tags = resolve(head)
  const base = clean(textOf(tags.find(({ tag }) => tag === 'base')?.props.href))
  return [...new Set(tags.flatMap(tag => (tag.tag === 'link' && toValue(tag, base, head.resolvedOptions.nonce)) || []))]
}
