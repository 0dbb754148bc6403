import type { Normalizer } from '../types/engine'
import type { TagKey } from '../types/tag'
import { setAttribute, textFor, trustedKind } from './attributes'
import { copy, isNonFinite, isObject, isPlain, read } from './read'
import { createTag, isAttributes, isKeyedInHtml, isTitle, type Props, type Tag } from './tag'

/** The most tags that an entry or a head may have. */
export const MAX_TAGS = 50_000

/** The cause of an error about too many tags. */
export const TOO_MANY_TAGS = 'more than 50,000 tags.'

function setText(tag: Tag, field: 'textContent' | 'innerHTML', value: unknown): void {
  if (isTitle(tag.tag)) field = 'textContent'
  if (value === null || value === false || isNonFinite(value)) {
    tag[field] = ''
  }
  else if (tag.tag === 'script' && (Array.isArray(value) || isPlain(value))) {
    tag[field] = JSON.stringify(value)
    tag.props.type ??= 'application/json'
  }
  else {
    // A title template that is a function travels in `textContent`, where hooks expect it.
    tag[field] = typeof value === 'function' ? value as never : textFor(tag, value)
  }
}

function setField(tag: Tag, key: string, value: unknown): void {
  if (value === undefined) return
  if (key === 'textContent' || key === 'innerHTML') setText(tag, key, value)
  else if (key === 'key') tag.key = value || value === 0 ? String(value) : undefined
  // An option of the entry, which the tag starts with, wins.
  else if (key === 'tagPosition' || key === 'tagPriority' || key === 'tagDuplicateStrategy' || key === 'processTemplateParams') tag[key] ??= (value ?? undefined) as never
  else setAttribute(tag, key, value)
}

/** Adds a tag to those of the entry. */
function pushTag(tag: Tag, { tags }: Normalizer): void {
  if (tags.push(tag) > MAX_TAGS) throw new Error(TOO_MANY_TAGS)
}

/** Adds the tag for one item of an input, or one for each value of a meta's `content` list. */
function addTag(name: TagKey, input: unknown, state: Normalizer): void {
  const tag = createTag(name, state.origin)
  let contents: unknown[] | undefined
  if (isTitle(name) ? !isPlain(input) : !isObject(input) || trustedKind(input)) {
    if (!isTitle(name) && !/style|script/.test(name)) throw new Error('expected an object.')
    setText(tag, 'innerHTML', input)
  }
  else {
    if (Array.isArray(input)) throw new Error('expected a tag, not a list.')
    for (const key of Object.keys(input as object)) {
      state.path.push(key)
      let value = (input as Record<string, unknown>)[key]
      if (typeof value !== 'string' || state.propResolvers) value = copy(read(value, state), state)
      if (key === 'content' && name === 'meta' && Array.isArray(value)) contents = value
      else setField(tag, key, value)
      state.path.pop()
    }
  }
  if (!contents) return pushTag(tag, state)
  for (const content of contents) {
    const item: Tag = { ...tag, props: { ...tag.props }, list: 'content' }
    setField(item, 'content', content)
    pushTag(item, state)
  }
}

/** Adds the tags of one item of a list, such as `meta[2]`. */
export function addItem(name: TagKey, items: unknown[], index: number, state: Normalizer): void {
  state.path.push(index)
  const item = read(items[index], state)
  if (item) addTag(name, item, state)
  state.path.pop()
}

/** Adds the tags of one field of an input, whose value has been read. */
export function addField(field: string, input: unknown, state: Normalizer): void {
  if (input === undefined) return
  if (isTitle(field)) {
    addTag(field, input, state)
  }
  else if (field === 'templateParams') {
    if (isObject(input)) pushTag(createTag(field, state.origin, copy(input, state) as Props), state)
  }
  else if (field === 'meta' || isAttributes({ tag: field }) || field === 'base' || isKeyedInHtml(field)) {
    if (Array.isArray(input)) for (let index = 0; index < input.length; index++) addItem(field as TagKey, input, index, state)
    else if (input) addTag(field as TagKey, input, state)
  }
  else {
    // What a plugin makes of its own field is plain input, which is not resolved a second time.
    state.plugins?.forEach(({ fields }) => fields && Object.hasOwn(fields, field) && normalize(fields[field]!(input, state), { path: [], origin: state.origin, tags: state.tags }))
  }
}

/** The fields of an input. */
export function readFields(input: unknown, state: Normalizer): Record<string, unknown> {
  const fields = read(input, state) || {}
  if (!isObject(fields) || Array.isArray(fields)) throw new Error('expected an object.')
  return fields
}

/** Appends an input's tags to `state.tags`, in one pass that also calls its getters. The input is not changed. */
export function normalize(input: unknown, state: Normalizer): void {
  const fields = readFields(input, state)
  for (const field of Object.keys(fields)) {
    state.path.push(field)
    addField(field, read(fields[field], state), state)
    state.path.pop()
  }
}
