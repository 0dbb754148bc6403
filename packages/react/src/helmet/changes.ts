import type { DomHtmlElement } from 'unhead/internal'
import type { DomRenderTagContext, HeadTag } from 'unhead/types'
import type { Fields } from '../children'

/** Elements by react-helmet's names for their kinds, such as `metaTags`. */
type Elements = Record<string, DomHtmlElement[]>

/** The head in react-helmet's words. */
export interface HelmetState extends Record<'baseTag' | `${'meta' | 'link' | 'script' | 'style' | 'noscript'}Tags`, Fields[]> {
  title: string
  htmlAttributes: Fields
  bodyAttributes: Fields
}

/** Hears of a DOM pass. */
export type ChangeListener = (newState: HelmetState, addedTags: Elements, removedTags: Elements) => void

const kindOf = (name: string): string => name === 'base' ? 'baseTag' : `${name}Tags`

/** The attributes that a tag shows, with its classes and styles as text. */
export function attributesOf({ props }: HeadTag): Fields {
  return Object.fromEntries(Object.entries<unknown>(props).flatMap(([name, value]) => {
    if (value instanceof Set) return value.size ? [[name, [...value].join(' ')]] : []
    if (value instanceof Map) return value.size ? [[name, [...value].map(pair => pair.join(':')).join(';')]] : []
    return value === null || value === false || typeof value === 'function' ? [] : [[name, value]]
  }))
}

function stateOf(tags: HeadTag[]): HelmetState {
  const all = (name: string): HeadTag[] => tags.filter(({ tag }) => tag === name)
  const list = (name: string, field = 'innerHTML'): Fields[] => all(name).map((tag) => {
    const text = tag.textContent ?? tag.innerHTML
    return text ? { ...attributesOf(tag), [field]: text } : attributesOf(tag)
  })
  return {
    title: all('title')[0]?.textContent ?? '',
    htmlAttributes: list('htmlAttrs')[0] ?? {},
    bodyAttributes: list('bodyAttrs')[0] ?? {},
    baseTag: list('base'),
    metaTags: list('meta'),
    linkTags: list('link'),
    scriptTags: list('script'),
    styleTags: list('style', 'cssText'),
    noscriptTags: list('noscript'),
  }
}

/** The elements of `these` that are not among `others`, by kind. */
function difference(these: Set<HTMLElement>, others: Set<HTMLElement>): Elements {
  const elements: Elements = {}
  for (const element of these) if (!others.has(element)) (elements[kindOf(element.localName)] ??= []).push(element)
  return elements
}

/** A function that tells a listener what a DOM pass has changed since the one before. */
export function createNotifier(): (renders: DomRenderTagContext[], listener: ChangeListener) => void {
  let before = new Set<HTMLElement>()
  return (renders, listener) => {
    const last = before
    before = new Set(renders.flatMap(({ $el, tag }) => $el && !/^title$|Attrs$/.test(tag.tag) ? [$el as HTMLElement] : []))
    listener(stateOf(renders.map(({ tag }) => tag)), difference(before, last), difference(last, before))
  }
}
