// A `useSeoMeta` call has the same keys in each request, and only its values differ. So the engine works out its tags
// once for each combination of keys, around placeholders, and requests only fill the values in.
import { copy, isPlain, read } from '../../engine/read'
import { isTitle, type Tag, withProp } from '../../engine/tag'
import type { EntryOptions, Normalizer } from '../../types/engine'
import { isOwn } from '../own'
import { PrecompiledTag } from './precompiled'

type Fields = Record<string, unknown>

/** The ordinary way from flat keys to their finished tags. */
type TagsOf = (flat: unknown, origin: EntryOptions) => Tag[]

/** The tags of one combination of keys, each with the index of its value; `false` unless each value is just a tag's text. */
type Plan = { tag: Tag, index: number }[] | false

/** One step in a tree of the combinations seen so far: a key, or one of the marks below. */
interface Branch {
  next: Map<string | number, Branch>
  plan: Plan | undefined
}

const [UNDEFINED, OPEN, CLOSE] = [0, 1, 2]
const MAX_BRANCHES = 2000

let root = /* @__PURE__ */ createBranch()
let size = 0

function createBranch(): Branch {
  return { next: new Map(), plan: undefined }
}

function follow(branch: Branch, step: string | number): Branch {
  let next = branch.next.get(step)
  if (next) return next
  if (++size > MAX_BRANCHES) [root, size] = [createBranch(), 0]
  branch.next.set(step, next = createBranch())
  return next
}

/** Follows the keys, and collects their values. Gives nothing unless each is text, a number, `undefined` or an object of those. */
function walk(fields: Fields, start: Branch, values: string[], isInner: boolean): Branch | undefined {
  let branch: Branch | undefined = start
  for (const key in fields) {
    if (!branch || !isOwn(fields, key) || key.length > 64) return
    const value = fields[key]
    branch = follow(branch, key)
    if (typeof value === 'string' ? value : Number.isFinite(value)) values.push(`${value}`)
    else if (value === undefined) branch = follow(branch, UNDEFINED)
    else branch = !isInner && isPlain(value) ? walk(value, follow(branch, OPEN), values, true) : undefined
  }
  return isInner ? branch && follow(branch, CLOSE) : branch
}

/** A copy with a placeholder for each value, in the order in which `walk` meets them. */
function mask(fields: Fields, placeholders: string[]): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => {
    if (isPlain(value)) return [key, mask(value, placeholders)]
    return [key, value === undefined ? value : placeholders[placeholders.length] = `\0${placeholders.length}`]
  }))
}

function createPlan(flat: Fields, tagsOf: TagsOf): Plan {
  const placeholders: string[] = []
  const plan = tagsOf(mask(flat, placeholders), {}).map((tag) => {
    const text = isTitle(tag.tag) ? tag.textContent : tag instanceof PrecompiledTag && tag.props.content
    return { tag, index: placeholders.indexOf(text as string) }
  })
  const indexes = new Set(plan.map(({ index }) => index))
  return !indexes.has(-1) && indexes.size === placeholders.length && plan
}

function fillPlan(flat: unknown, origin: EntryOptions, tagsOf: TagsOf): Tag[] | undefined {
  const values: string[] = []
  const branch = isPlain(flat) && walk(flat, root, values, false)
  const plan = branch && (branch.plan ??= createPlan(flat, tagsOf))
  if (!plan) return
  return plan.map(({ tag, index }) => {
    const filled = tag.tag === 'meta' ? withProp(tag, 'content', values[index]!) : { ...tag, textContent: values[index] }
    filled.origin = origin
    return filled
  })
}

/** The finished tags of a `useSeoMeta` entry, given its `_flatMeta`. */
export function readFlatMeta(flat: unknown, state: Normalizer, tagsOf: TagsOf): Tag[] {
  try {
    const tags = fillPlan(flat, state.origin, tagsOf)
    if (tags) return tags
  }
  catch {
    // An accessor threw. It is read again below, where its name is known.
  }
  // Getters and refs mostly give text too.
  const plain = copy(read(flat, state), state)
  return fillPlan(plain, state.origin, tagsOf) ?? tagsOf(plain, state.origin)
}
