import type { Normalizer } from '../types/engine'
import type { TagKey } from '../types/tag'
import { setAttribute, textFor, trustedKind } from './attributes'
import { copy, isNonFinite, isObject, isOwn, isPlain, read } from './read'
import { createTag, type Props, type Tag } from './tag'

const MAX_TAGS = 50_000

/** Throws when a head or an entry has too many tags. */
export function checkTagCount(count: number): void {
  if (count > MAX_TAGS) throw new Error('the head has more than the limit of 50,000 tags.')
}

function setText(tag: Tag, field: 'textContent' | 'innerHTML', value: unknown): void {
  if (value === undefined) return
  if (tag.tag === 'title' || tag.tag === 'titleTemplate') field = 'textContent'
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
  switch (key) {
    case 'textContent':
    case 'innerHTML':
      return setText(tag, key, value)
    case 'key':
      if (value || value === 0) tag.key = String(value)
      return
    case 'tagPosition':
    case 'tagPriority':
    case 'tagDuplicateStrategy':
    case 'processTemplateParams':
      // An option of the entry, which the tag starts with, wins.
      tag[key] ??= (value ?? undefined) as never
      return
  }
  setAttribute(tag, key, value)
}

function addTag(name: TagKey, input: unknown, state: Normalizer): void {
  const { path, tags } = state
  const tag = createTag(name, state.origin)
  let contents: unknown[] | undefined
  if (name === 'title' || name === 'titleTemplate' ? !isPlain(input) : !isObject(input) || (name !== 'meta' && name !== 'link' && trustedKind(input))) {
    if (name !== 'title' && !/^(?:titleTemplate|style|(?:no)?script)/.test(name)) throw new Error(`expected an object, not a ${typeof input}.`)
    setText(tag, 'innerHTML', input)
  }
  else {
    const fields = input as Record<string, unknown>
    const step = path.push('') - 1
    for (const key in fields) {
      if (!isOwn(fields, key)) continue
      path[step] = key
      let value = fields[key]
      if (typeof value !== 'string' || state.propResolvers) value = copy(read(value, state), state)
      if (key === 'content' && name === 'meta' && Array.isArray(value)) contents = value
      else setField(tag, key, value)
    }
    path.pop()
  }
  if (!contents) return checkTagCount(tags.push(tag))
  for (const content of contents) {
    const item: Tag = { ...tag, props: { ...tag.props }, list: '' }
    setField(item, 'content', content)
    checkTagCount(tags.push(item))
  }
}

function addList(name: TagKey, items: unknown[], state: Normalizer): void {
  const { path, tags } = state
  const step = path.push(0) - 1
  for (let index = 0; index < items.length; index++) {
    path[step] = index
    const given = items[index]
    const finished = state.readTag?.(name, given, state.origin)
    const item = !finished && read(given, state)
    if (finished) checkTagCount(tags.push(finished))
    else if (Array.isArray(item)) throw new Error('expected a tag, not a list. Spread it into the outer one.')
    else if (item) addTag(name, item, state)
  }
  path.pop()
}

function addField(field: string, input: unknown, state: Normalizer): void {
  switch (field) {
    case 'title':
    case 'titleTemplate':
      return addTag(field, input, state)
    case 'templateParams':
      if (isObject(input)) state.tags.push({ ...createTag(field, state.origin), props: copy(input, state) as Props })
      return
    case 'base':
    case 'htmlAttrs':
    case 'bodyAttrs':
    case 'meta':
    case 'link':
    case 'style':
    case 'script':
    case 'noscript':
      if (!Array.isArray(input)) return input ? addTag(field, input, state) : undefined
      return addList(field, input, state)
  }
  for (const { fields } of state.plugins?.values() ?? []) {
    if (fields && Object.hasOwn(fields, field))
      normalize(fields[field]!(input, state), { ...state, path: [], propResolvers: undefined, unwrap: undefined, plugins: undefined })
  }
}

/** Appends an input's tags to `state.tags`, in one pass that also calls its getters. The input is not changed. */
export function normalize(input: unknown, state: Normalizer): void {
  const fields = read(input, state)
  if (!fields) return
  if (!isObject(fields) || Array.isArray(fields)) throw new Error('expected an object such as { title }.')
  for (const field in fields) {
    if (!isOwn(fields, field)) continue
    state.path.push(field)
    const value = read(fields[field], state)
    if (value !== undefined) addField(field, value, state)
    state.path.pop()
  }
}
