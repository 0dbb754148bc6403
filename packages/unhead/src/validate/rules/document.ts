// Whether parsers and crawlers get to see the tags at all.
import { metaName, relOf } from '../../engine/identity'
import { isBlank, isInHead, type Tag } from '../../engine/tag'
import { declaresCharset } from '../../server/charset'
import { blame, bodyOf, contentOf, isRedirect, metas, type Page, type Problem, shownInHead, urlOf } from '../page'

/** How far browsers look for the charset. */
const CHARSET_BYTES = 1024

function isForCrawlers({ tag, props }: Tag): boolean {
  if (tag === 'meta') return /^(?:description$|robots$|googlebot$|og:|twitter:)/.test(metaName(props))
  return tag === 'title' || (tag === 'link' && /^(?:canonical|alternate)$/.test(relOf(props)))
}

/** Browsers have to guess the encoding, and it matters. */
export function missingCharset({ lacksCharset }: Page): Problem[] {
  if (!lacksCharset) return []
  return [{ message: 'The page has text beyond ASCII and no charset, so browsers may garble it. Start the head with <meta charset="utf-8">, or name the charset in the Content-Type header.' }]
}

/** The charset comes after other tags, or past the bytes that browsers search for it. */
export function charsetNotEarly(page: Page, { maxPosition }: { maxPosition: number }): Problem[] {
  const { tags, endOf } = page
  const shown = shownInHead(tags)
  const index = shown.findIndex(declaresCharset)
  const tag = shown[index]
  if (!tag || !endOf) return []
  if (endOf(tag) > CHARSET_BYTES)
    return [{ tag, message: '<meta charset> lies past the first 1,024 bytes, where browsers stop looking for it. Make it the first tag of the head.' }]
  return index < maxPosition || isRedirect(page) ? [] : [{ tag, message: `<meta charset> is tag ${index + 1} of the head. Make it the first, so that it stays within the first 1,024 bytes.` }]
}

/** A tag for crawlers lies past the part of a page that they read. */
export function metaBeyondLimit({ tags, endOf }: Page, { maxBytes }: { maxBytes: number }): Problem[] {
  const first = endOf && tags.find(tag => isForCrawlers(tag) && !isBlank(tag) && endOf(tag) > maxBytes)
  return blame(first ? [first] : [], `lies past the first ${maxBytes.toLocaleString('en')} bytes, where crawlers stop reading. Move it ahead of large inline styles and scripts.`)
}

/** A tag for crawlers came after the shell of a stream, so a script adds it. */
export function streamedTagHiddenFromBots({ tags, streamed }: Page): Problem[] {
  if (!streamed) return []
  const keyOf = (tag: Tag): string => `${tag.identity}\n${contentOf(tag) || urlOf(tag) || bodyOf(tag)}`
  const sent = new Set(streamed.map(keyOf))
  const late = tags.filter(tag => (isForCrawlers(tag) || (tag.props.type === 'application/ld+json' && isInHead(tag))) && !isBlank(tag) && !sent.has(keyOf(tag)))
  return blame(late, 'came after the shell was sent, so crawlers that run no scripts miss it. Set it earlier, or use holdShell for crawlers.')
}

/** Something that does not belong in the head closes it. */
export function headEndedEarly({ tags, intruder }: Page): Problem[] {
  if (intruder) return [{ place: intruder.place, message: `${intruder.label} ends the head early, and what follows it lands in the body. Move it into <body>.` }]
  // A tracking pixel only does harm when a tag that matters comes after it.
  const shown = shownInHead(tags)
  return shown.slice(0, shown.findLastIndex(isForCrawlers) + 1).flatMap((tag) => {
    const markup = tag.tag === 'noscript' ? String(tag.textContent ? 'text' : tag.innerHTML ?? '') : ''
    const rest = markup.replace(/<!--[^]*?(?:-->|$)|<style\b[^]*?(?:<\/style>|$)|<(?:link|meta)\b(?:[^>"]|"[^"]*")*>?/gi, '').trim()
    const name = /^<[a-z][\w-]*/i.exec(rest)?.[0]
    return rest ? blame([tag], `holds ${name ? `${name}>` : 'text'}, which ends the head early for crawlers that run no scripts. Move it into <body>.`) : []
  })
}

/** The viewport keeps readers from zooming to twice the size. */
export function viewportUserScalable(page: Page): Problem[] {
  const locked = metas(page, 'viewport').filter(tag => /user-scalable\s*=\s*(?:no|0)\b|maximum-scale\s*=\s*[01]\b/i.test(contentOf(tag)))
  return blame(locked, 'keeps readers from zooming. Remove "user-scalable" and "maximum-scale".')
}
