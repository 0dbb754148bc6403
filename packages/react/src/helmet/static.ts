import { createElement, type ReactElement } from 'react'
import { createHead, propsToString, tagToString } from 'unhead/server'
import type { AnyHead, HeadTag } from 'unhead/types'
import { resolveTags } from 'unhead/utils'
import type { Fields } from '../children'
import { attributesOf } from './changes'

/** One part of a server-rendered head, as HTML or for JSX. */
interface Part<Rendered> {
  toString: () => string
  toComponent: () => Rendered
}

/** What `Helmet.renderStatic()` returns. */
export type HelmetData = Record<'title' | 'base' | 'meta' | 'link' | 'script' | 'style' | 'noscript', Part<ReactElement[]>>
  & Record<'htmlAttributes' | 'bodyAttributes' | 'titleAttributes', Part<Fields>>

/** The attributes of a head's tags that React spells its own way. */
const REACT_NAMES = 'charSet contentEditable crossOrigin fetchPriority hrefLang imageSizes imageSrcSet itemID itemProp itemScope itemType noModule referrerPolicy spellCheck tabIndex'

let current: AnyHead | undefined

/** The head of the running server render. It ends with the tick, so that one request's tags never reach the next. */
export function staticHead(): AnyHead {
  if (!current) queueMicrotask(() => current = undefined)
  return current ??= createHead({ disableDefaults: true })
}

const camelCase = (name: string): string => name.startsWith('--') ? name : name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

function reactProps(tag: HeadTag): Fields {
  const { style } = tag.props as Fields
  return Object.fromEntries(Object.entries(attributesOf(tag)).map(([name, value]) => {
    if (name === 'style' && style instanceof Map) return [name, Object.fromEntries([...style].map(([property, text]) => [camelCase(property), text]))]
    if (name === 'class') return ['className', value]
    if (name === 'http-equiv') return ['httpEquiv', value]
    return [REACT_NAMES.split(' ').find(known => known.toLowerCase() === name) ?? name, value]
  }))
}

function toElement(tag: HeadTag, key: number): ReactElement {
  const props = { ...reactProps(tag), key }
  if (tag.tag === 'title') return createElement('title', props, tag.textContent)
  // The core's printer knows how to keep each kind of content inside its element.
  const html = /^<[^>]*>(.+)<\/\w+>$/s.exec(tagToString({ ...tag, props: tag.tag === 'script' ? { type: tag.props.type } : {} } as HeadTag))?.[1]
  return createElement(tag.tag, html ? { ...props, dangerouslySetInnerHTML: { __html: html } } : props)
}

/** The head in react-helmet's parts. With no argument, that of the render which has just run without a provider. */
export function renderStatic(head?: AnyHead): HelmetData {
  const tags = resolveTags(head ?? staticHead())
  if (!head) current = undefined
  const all = (name: string): HeadTag[] => tags.filter(({ tag }) => tag === name)
  const elements = (name: string): Part<ReactElement[]> => ({
    toString: () => all(name).map(tagToString).join(''),
    toComponent: () => all(name).map(toElement),
  })
  const attributes = (name: string): Part<Fields> => ({
    toString: () => propsToString(all(name)[0]?.props ?? {}).trim(),
    toComponent: () => all(name).map(reactProps)[0] ?? {},
  })
  return {
    title: elements('title'),
    base: elements('base'),
    meta: elements('meta'),
    link: elements('link'),
    script: elements('script'),
    style: elements('style'),
    noscript: elements('noscript'),
    htmlAttributes: attributes('htmlAttrs'),
    bodyAttributes: attributes('bodyAttrs'),
    titleAttributes: attributes('title'),
  }
}
