// Most tags of a page are a pair of strings: a name with its content, or a rel with its href. All but the second
// string follows from the first, so the engine works that out once for each name, and requests only fill it in.
import { finishTags } from '../engine/entry'
import type { Normalizer } from '../engine/normalize'
import { isOwn } from '../engine/read'
import { createTag, type Mould, type Props, type Tag } from '../engine/tag'
import { printTag } from './print'

type Naming = 'name' | 'property' | 'rel'

const STAND_IN = '\0'

/** Holds names, never values, and only so many. */
const moulds: Record<Naming, Map<string, Mould>> = { name: new Map(), property: new Map(), rel: new Map() }

function mouldsOf(naming: Naming): Map<string, Mould> {
  return naming === 'name' ? moulds.name : naming === 'rel' ? moulds.rel : moulds.property
}

function pairOf(naming: Naming, name: string, value: string): Props {
  return naming === 'name' ? { name, content: value } : naming === 'rel' ? { rel: name, href: value } : { property: name, content: value }
}

function createMould(naming: Naming, name: string): Mould | undefined {
  if (!/^[\w:. -]{1,100}$/.test(name)) return
  const tag = createTag(naming === 'rel' ? 'link' : 'meta', {}, pairOf(naming, name, STAND_IN))
  finishTags([tag])
  const [identity = '', rest] = tag.identity.split(STAND_IN)
  const [lead = ''] = `\n${printTag(tag)}`.split(STAND_IN)
  const mould = { identity, hasValue: rest !== undefined, weight: tag.weight, repeatable: !!tag.list, lead }
  if (moulds[naming].size > 999) moulds[naming].clear()
  moulds[naming].set(name, mould)
  return mould
}

/** The finished tag for the fields of a meta or link, if they are such a pair. */
export function readPair(kind: 'meta' | 'link', fields: Record<string, unknown>, { origin, path }: Normalizer): Tag | undefined {
  const field = kind === 'link' ? 'href' : 'content'
  let naming: Naming | undefined
  let name: unknown
  let value: unknown
  const step = path.push('') - 1
  for (const key in fields) {
    path[step] = key
    if (!isOwn(fields, key)) continue
    if (naming && key === field) value = fields[key]
    else if (naming || (kind === 'link' ? key !== 'rel' : key !== 'name' && key !== 'property')) return void path.pop()
    else name = fields[key]
    naming ??= key as Naming
  }
  path.pop()
  if (!naming || typeof name !== 'string' || typeof value !== 'string' || !value) return
  const mould = mouldsOf(naming).get(name) ?? createMould(naming, name)
  if (!mould) return

  const tag = createTag(kind, origin, pairOf(naming, name, value))
  tag.identity = mould.hasValue ? mould.identity + value : mould.identity
  tag.weight = mould.weight
  if (mould.repeatable) tag.list = ''
  tag.pair = { props: tag.props, value, mould }
  return tag
}
