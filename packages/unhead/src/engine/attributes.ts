import { addClasses, addStyles } from './class-style'
import { isNonFinite, isObject } from './read'
import type { Handler, Tag } from './tag'

const VALID_NAME = /^(?!(?:__proto__|constructor|prototype)$)[a-z_:@\u00C0-\uFFFD][-\w:.@\u00C0-\uFFFD]*$/

/** Common names that need no check. Most pages have no others, and then never compile the pattern. */
const COMMON = /* @__PURE__ */ new Set(['as', 'charset', 'class', 'content', 'crossorigin', 'dir', 'href', 'hreflang', 'id', 'lang', 'media', 'name', 'property', 'rel', 'src', 'type'])

/** Attributes whose `true` and `false` are words to write, where others are present or absent. */
const ENUMERATED = /^(?:aria-|data-|(?:draggable|spellcheck|contenteditable|writingsuggestions)$)/

/** The HTML name for an input key, or nothing if HTML has no way to write it. */
export function attributeName(key: string): string | undefined {
  if (COMMON.has(key)) return key
  const name = key.toLowerCase()
  if (VALID_NAME.test(name)) return name === 'classname' ? 'class' : name === 'httpequiv' ? 'http-equiv' : name
}

/** A value as text: a Date in ISO 8601, and an object that has no text of its own as JSON. */
export function stringify(value: unknown): string {
  if (!isObject(value)) return String(value)
  if (value instanceof Date) return value.toISOString()
  const text = typeof value.toString === 'function' && String(value)
  return text === false || text.includes('[object Object]') ? JSON.stringify(value) : text
}

/** The name of a value's Trusted Types class, if it has one. */
export function trustedKind(value: unknown): string | undefined {
  if (isObject(value) && Symbol.toStringTag in value) return /Trusted(\w+)/.exec(`${value[Symbol.toStringTag]}`)?.[1]
}

/** A value of the tag as text. A Trusted value is kept beside it, for the client to hand to the browser. */
export function textFor(tag: Tag, value: unknown): string {
  if (trustedKind(value)) tag.trusted = [...tag.trusted ?? [], value as object]
  return stringify(value)
}

/** Sets an attribute from a value that holds no getter. */
export function setAttribute(tag: Tag, key: string, value: unknown): void {
  const name = attributeName(key)
  if (!name || value === undefined) return
  const { props } = tag
  if (value === null || (name === 'content' && isNonFinite(value))) props[name] = null
  else if (name === 'nodes' && isObject(value)) tag.nodes = value
  else if (name === 'class') addClasses(tag, value)
  else if (name === 'style') addStyles(tag, value)
  else if (typeof value === 'string') props[name] = value
  else if (typeof value === 'function') props[name] = name.startsWith('on') ? value as Handler : null
  else if (typeof value !== 'boolean' || ENUMERATED.test(name) || (name === 'content' && value)) props[name] = textFor(tag, value)
  else props[name] = name === 'translate' && !value ? 'no' : value
}

/** A copy that shares nothing with the tag, and is well-formed whatever user code has put into that. */
export function rebuildTag(tag: Tag): Tag {
  const result: Tag = { ...tag, props: {} }
  if (tag.tag === 'templateParams') result.props = { ...tag.props }
  else for (const key of Object.keys(tag.props ?? {})) setAttribute(result, key, tag.props[key])
  return result
}
