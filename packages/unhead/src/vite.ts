import { attributeName } from './engine/attributes'
import type { SerializableHead } from './types'

/** A tag as a Vite plugin gives it from `transformIndexHtml`. */
export interface HtmlTagDescriptor {
  tag: string
  attrs?: Record<string, string | boolean | undefined>
  children?: string | HtmlTagDescriptor[]
  injectTo?: 'head' | 'body' | 'head-prepend' | 'body-prepend'
}

type Fields = Record<string, unknown>

const PLACES: Record<string, Fields> = {
  'head-prepend': { tagPriority: 'high' },
  'head': {},
  'body-prepend': { tagPosition: 'bodyOpen' },
  'body': { tagPosition: 'bodyClose' },
}

/** Names that mean something else in a head's input. */
const RESERVED = /^(?:key|data-hid|classname|httpequiv|innerhtml|textcontent|tag(?:position|priority|duplicatestrategy)|processtemplateparams)$/

function refuse(tag: string, reason: string): never {
  throw new TypeError(`[unhead] Cannot convert <${tag}>: ${reason}. Leave this tag to the framework's HTML transform.`)
}

function toFields({ tag, attrs = {}, children, injectTo = 'head-prepend' }: HtmlTagDescriptor): Fields {
  if (!/^(?:base|link|meta|style|(?:no)?script)$/.test(tag)) refuse(tag, 'only base, link, meta, noscript, script and style are supported')
  if (!Object.hasOwn(PLACES, injectTo)) refuse(tag, `injectTo is "${injectTo}"`)
  if (tag === 'base' && injectTo.startsWith('body')) refuse(tag, 'it cannot stand in the body')
  const fields: Fields = {}
  for (const [key, value] of Object.entries(attrs)) {
    if (value === undefined || value === false) continue
    const name = attributeName(key)
    if (!name || RESERVED.test(key.toLowerCase())) refuse(tag, `a head cannot write the attribute "${key}"`)
    fields[name] = value === true ? '' : value
  }
  if (children !== undefined && /style|script/.test(tag)) {
    if (typeof children === 'string') fields.innerHTML = children
    else if (children.length) refuse(tag, 'it has nested tags')
  }
  if (tag === 'meta' && !fields.content && !fields.charset) refuse(tag, 'it has no content')
  if (tag === 'link' && fields.href === undefined && !fields.imagesrcset) refuse(tag, 'it has no href')
  if (!Object.values(fields).length) refuse(tag, 'it has no attributes and no content')
  return { ...fields, processTemplateParams: false, ...PLACES[injectTo] }
}

/**
 * Turns the tags of Vite's `transformIndexHtml` into input for a head. Throws a `TypeError` for a tag that a head cannot hold.
 * @example
 * head.push(htmlTagsToHead([{ tag: 'script', attrs: { src: '/a.js', defer: true }, injectTo: 'head' }]))
 */
export function htmlTagsToHead(tags: readonly HtmlTagDescriptor[]): SerializableHead {
  const lists: Record<string, Fields[]> = {}
  for (const tag of tags) {
    const fields = toFields(tag);
    (lists[tag.tag] ??= []).push(fields)
  }
  const { base, ...input } = lists
  if (!base) return input
  // A browser takes each attribute from the first <base> that has it, and Vite writes the prepended tags first.
  const inOrder = [...base.filter(fields => fields.tagPriority), ...base.filter(fields => !fields.tagPriority)]
  return { ...input, base: Object.assign({}, ...inOrder.reverse()) }
}
