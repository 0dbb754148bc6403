// Where to look for a tag's element, and how to tell it when a minifier, a CDN or another script has rewritten it.
import { fingerprint, MINIFIED } from '../engine/fingerprint'
import { identify } from '../engine/identity'
import { metaName, rootName } from '../engine/metas'
import { createTag, type Tag, textOf } from '../engine/tag'
import { rawText } from '../engine/text'
import type { TagKey } from '../types/tag'
import { asParsed, isSame, readValue } from './values'

/** A string, a comment, a short literal, a fraction, a word, or one sign that is more than a separator or a bracket. */
const TOKEN = /(["'`])((?:\\.|[^\\])*?)\1|(?<!:)\/\/[^\n]*|\/\*.*?\*\/|(![01]\b|void 0|\d*\.\d+|#?[\w$]+|[^\s;,(){}])/gs

/** An element read as a tag, or nothing if it is not of a kind that a head holds. Its code is cut off at `maxLength`. */
export function tagOf(element: Element, maxLength?: number): Tag | undefined {
  if (!/^(?:title|base|meta|link|style|(?:no)?script)$/.test(element.localName)) return
  const tag = createTag(element.localName as TagKey, {})
  for (const name of element.getAttributeNames()) tag.props[name] = element.getAttribute(name)
  tag.key = tag.props['data-hid'] as string | undefined
  tag.innerHTML = (tag.tag === 'noscript' ? element.innerHTML : element.textContent).slice(0, maxLength)
  return tag
}

/** The tag's identity as far as HTML shows it: a meta's key is not written, and code is escaped. */
export function exactAddress(tag: Tag): string {
  return identify(tag.tag === 'meta' ? { ...tag, key: undefined } : { ...tag, textContent: asParsed(rawText(tag)) })
}

/** What a meta shares with its properties, as `og:image` with `og:image:width`. */
export function groupAddress(tag: Tag): string | false {
  return tag.tag === 'meta' && (rootName(tag.props) ?? metaName(tag.props))
}

/** Scripts make URLs absolute, as SvelteKit's router does for icons. */
function absolute(url: string, { baseURI }: Document): string {
  try {
    return url && new URL(url, baseURI).href
  }
  catch {
    return url
  }
}

/** A link's or a script's URL. Inline code has none, and is told apart by `shows`. */
export function urlAddress({ tag, props }: Tag, document: Document): string | false {
  return /link|script|style/.test(tag) && tag + absolute(textOf(props.src ?? props.href), document)
}

/** One spelling for the literals that minifiers shorten. */
function spell(token: string): string | number {
  return token === '!0' ? 'true' : token === '!1' ? 'false' : token === 'void 0' ? 'undefined' : +token || token
}

function tokensOf(code: string): string {
  return Array.from(code.replace(/\\u003C/gi, '<').matchAll(TOKEN), ([, , string, other]) => string ?? (other && spell(other))).filter(token => token !== undefined).join(' ')
}

/** Whether the element has one of the tag's values, or what a minifier or an `onload` attribute has made of it. */
export function shows(element: HTMLElement, tag: Tag, name: string, value: string | null): boolean {
  const found = readValue(element, name)
  if (isSame(found, value)) return true
  if (name[0] === '#' && tag.tag !== 'title') {
    const [served, code] = [found!, rawText(tag)]
    // Minified code is no longer than its source, which spares us reading a large script of the page.
    return element.getAttribute(MINIFIED) === fingerprint(tag) || (served.length <= code.length + 9 && tokensOf(asParsed(served)) === tokensOf(asParsed(code)))
  }
  if (name === 'href' || name === 'src') return !!value && found === absolute(value, element.ownerDocument)
  if (name === 'type') return !found && /^text\/(?:javascript|css)$/.test(value!)
  if (name === 'crossorigin') return found === '' && value === 'anonymous'
  // As in `media="print" onload="this.media='all'"`.
  return /^(?:media|rel|as)$/.test(name) && /\.(?:media|rel)\b/.test(element.getAttribute('onload') ?? '')
}
