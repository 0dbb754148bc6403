import { joinTokens } from 'unhead/internal'
import type { HeadTag as EngineTag } from 'unhead/types'

const FIELDS = ['key', 'tagPosition', 'tagPriority', 'tagDuplicateStrategy', 'processTemplateParams'] as const

/** A tag as plain data. */
export interface HeadTag extends Omit<EngineTag, 'props' | 'identity' | 'weight'> {
  /** The attributes. `generateTags` puts the text here too, as `children`. */
  props: Record<string, unknown> & { children?: string, body?: boolean }
  /** The text, as `normaliseTag` gives it. */
  children?: string
}

/** An engine's tag as plain data, without what is unset or removed. `bare` is the value of an attribute that has none. */
export function fromEngine(source: EngineTag, bare: true | ''): HeadTag {
  const tag: HeadTag = { tag: source.tag, props: {} }
  for (const [name, value] of Object.entries<unknown>(source.props)) {
    if (value === null || value === false || (name === 'data-hid' && source.key)) continue
    tag.props[name] = value instanceof Set || value instanceof Map ? joinTokens(value) : value === true ? bare : value
  }
  const children = source.textContent || source.innerHTML
  if (children) tag.children = children
  for (const field of FIELDS) if (source[field] !== undefined) Object.assign(tag, { [field]: source[field] })
  return tag
}

/** A tag's text, under whichever name it has it. */
export function childrenOf(tag: HeadTag): string | undefined {
  return tag.children ?? tag.props.children ?? tag.textContent ?? tag.innerHTML
}

/** A tag from `normaliseTag`, from `generateTags` or written by hand, in the engine's shape. */
export function toEngine(tag: HeadTag): EngineTag {
  if (typeof tag?.tag !== 'string' || !tag.props)
    throw new TypeError('[unhead] Expected one tag. Pass { tag, props }, and sort a list with tags.sort(sortTags).')
  const { children: _, key = tag.key, ...props } = tag.props
  return { ...tag, props, key, textContent: childrenOf(tag) } as EngineTag
}
