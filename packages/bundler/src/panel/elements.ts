import { type Page, type Tag, tagOfElement } from 'unhead/internal'
import { readState } from './heads'

/** What the scripts that Vite and Nuxt add in development have in their URL or their code. */
const DEV_SCRIPT = /\/@(?:vite|id|fs|react-refresh|solid-refresh)\b|\/node_modules\/|__nuxt_dev/i

/** Whether the dev server has added the element, so that no visitor will get it. */
function isFromDevServer(element: Element): boolean {
  return element.matches('[data-vite-dev-id], style[data-sveltekit]')
    || DEV_SCRIPT.test(element.getAttribute('src') ?? element.getAttribute('href') ?? (element.localName === 'script' ? element.textContent : ''))
}

/** Every element of a kind that a head holds, wherever it stands, in the order of the document. */
export function findElements(root: Document): Element[] {
  return [...root.querySelectorAll('html, body, title, base, meta, link, style, script, noscript')].filter(element => !element.parentElement?.closest('svg, noscript'))
}

/** Whether an element that no entry has made counts as a tag of its page. The code in a body is the app's. */
export function isPageTag(element: Element): boolean {
  if (isRoot(element)) return element.hasAttributes()
  return !isFromDevServer(element) && (element.parentElement?.localName === 'head' || element.matches('title, base, meta:not([itemprop]), link:not([itemprop])') || isJsonLd(element))
}

/** Whether it is `<html>` or `<body>`, of which only the attributes count. */
export function isRoot({ localName }: Element): boolean {
  return localName === 'html' || localName === 'body'
}

/** Whether it is a script of structured data. */
export function isJsonLd(element: Element): boolean {
  return element.matches('script[type*="ld+json" i]')
}

/** What stands between the element's start and end. */
export function textIn(element: Element): string {
  return isRoot(element) ? '' : element.localName === 'noscript' ? element.innerHTML : element.textContent
}

/** The live document's tags in order, each with the head's tag that it shows, if any. */
export function listLiveTags(): { element: Element, own?: Tag }[] {
  const tags = new Map(readState().slots.map(({ element, tag }) => [element, tag]))
  return findElements(document).map(element => ({ element, own: tags.get(element) })).filter(({ element, own }) => (own && !isRoot(element)) || isPageTag(element))
}

/** The live document as the rules and the previews read it. The values are the elements', since any script may change those. */
export function readLivePage(): Page {
  return {
    tags: listLiveTags().filter(({ element }) => !isRoot(element)).map(({ element, own }) => {
      const tag = tagOfElement(element.localName, element.attributes, textIn(element), element.parentNode === document.head)
      return own ? { ...tag, origin: own.origin, processTemplateParams: own.processTemplateParams } : tag
    }),
  }
}
