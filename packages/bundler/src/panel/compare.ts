import { findElements, isJsonLd, isPageTag, listLiveTags, textIn } from './elements'

/** A tag that the served HTML and the live document do not share. With both elements, it has changed. */
export interface Difference {
  served?: Element
  live?: Element
}

/** A nonce is new in each response, and the others only tell a library which elements are its own. */
const IGNORED = /^(?:nonce|data-hid|data-hk|data-precedence)$/

/** The attributes that say what a tag is for, as opposed to its value. */
const PURPOSE = ['name', 'property', 'http-equiv', 'rel', 'hreflang', 'type', 'id', 'data-hid', 'src']

function normalText(element: Element): string {
  const text = textIn(element).trim()
  try {
    return isJsonLd(element) ? JSON.stringify(JSON.parse(text)) : text
  }
  catch {
    return text
  }
}

function normalValue(element: Element, { name, value }: Attr): string | string[] {
  if (name === 'class') return [...element.classList].sort()
  if (name === 'style') return value.split(';').map(declaration => declaration.replace(/\s/g, '')).filter(Boolean).sort()
  // SvelteKit makes an icon's URL absolute, and Vite adds the time of the last hot update to a module's.
  const isUrl = (name === 'src' || name === 'href') && URL.canParse(value, document.baseURI)
  return isUrl ? new URL(value, document.baseURI).href.replace(/\?t=\d{13}$/, '') : value
}

function contentKey(element: Element): string {
  const attributes = [...element.attributes].filter(({ name }) => !IGNORED.test(name)).map(attribute => [attribute.name, normalValue(element, attribute)])
  return JSON.stringify([element.localName, attributes.sort(), normalText(element)])
}

function purposeKey(element: Element): string {
  // A page has any number of stylesheets and preloads, so another URL is another tag.
  const href = element.matches('link:not([rel=canonical], [hreflang])') && element.getAttribute('href')
  // Nameless inline code is known by its start.
  const code = element.matches('script, style') && !element.matches('[id], [data-hid]') && !isJsonLd(element) && textIn(element).trim().slice(0, 16)
  return JSON.stringify([element.localName, href, code, PURPOSE.map(name => element.getAttribute(name))])
}

/** What differs between a served document and the live one, in the order of the live one. Order is no difference. */
export function compareWithLive(served: Document): Difference[] {
  // A noscript is text in one and elements in the other, and reaches a crawler either way.
  const counts = ({ localName }: Element): boolean => localName !== 'noscript'
  const unmatched = new Set(findElements(served).filter(counts))

  /** Gives a function that takes the first unmatched element with the same key as a live one. */
  function matchBy(keyOf: (element: Element) => string): (live: Element) => Element | undefined {
    const groups = new Map<string, Element[]>()
    for (const element of unmatched) {
      const key = keyOf(element)
      if (!groups.get(key)?.push(element)) groups.set(key, [element])
    }
    return (live) => {
      const found = groups.get(keyOf(live))?.shift()
      if (found) unmatched.delete(found)
      return found
    }
  }

  const takeEqual = matchBy(contentKey)
  const rest = listLiveTags().map(({ element }) => element).filter(live => counts(live) && !takeEqual(live))
  for (const element of unmatched) if (!isPageTag(element)) unmatched.delete(element)
  const takeChanged = matchBy(purposeKey)
  const differences = rest.map(live => ({ live, served: takeChanged(live) }))
  return [...differences, ...[...unmatched].map(element => ({ served: element }))]
}
