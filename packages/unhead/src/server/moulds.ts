// In most metas and links only the content or the href differs from page to page. All else follows from the other
// attributes, so the engine works it out once for each combination of those, and requests only fill the value in.
import { finishTags } from '../engine/entry'
import { isOwn } from '../engine/read'
import { sketch } from '../engine/sift'
import { createTag, type Mould, type Props, type Tag } from '../engine/tag'
import type { HeadEntryOptions } from '../types/head'
import { printTag } from './print'

/** One attribute in a tree of the combinations seen so far. */
interface Branch {
  name: string
  /** The attributes that came next, by their text. */
  next: Map<string, Branch>
  /** The content or href, if that came next. */
  value: Branch | undefined
  mould: Mould | undefined
}

const STAND_IN = '\0'
const MAX_BRANCHES = 2000

/** Attributes that take their text from a small vocabulary, so that the tree holds nothing of a request. */
const SHAPING = /^(?:name|property|rel|as|crossorigin|fetchpriority|hreflang|media|sizes|type)$/

let roots = /* @__PURE__ */ createRoots()

function createBranch(name: string): Branch {
  return { name, next: new Map(), value: undefined, mould: undefined }
}

function createRoots(): { meta: Branch, link: Branch, size: number } {
  return { meta: createBranch(''), link: createBranch(''), size: 0 }
}

function grow(parent: Branch, name: string, text: string): Branch | undefined {
  if (!SHAPING.test(name) || !/^[\w:./() +-]{0,100}$/.test(text)) return
  if (++roots.size > MAX_BRANCHES) roots = createRoots()
  const branch = createBranch(name)
  parent.next.set(text, branch)
  return branch
}

/** What the ordinary path makes of the attributes, around a stand-in for the value. */
function createMould(kind: 'meta' | 'link', props: Props): Mould {
  const tag = createTag(kind, {}, props)
  finishTags([tag])
  const [identity = '', identityEnd] = tag.identity.split(STAND_IN)
  const [lead = '', trail = ''] = `\n${printTag(tag)}`.split(STAND_IN)
  // Unlike `+`, this gives one flat string.
  const closingLead = ['">', lead].join('')
  return { identity, identityEnd, sketch: sketch(identity), weight: tag.weight, repeatable: !!tag.list, lead, closingLead, trail }
}

/** A store that names its field is much quicker than one that computes it. */
function store(props: Props, name: string, text: string): void {
  if (name === 'content') props.content = text
  else if (name === 'name') props.name = text
  else if (name === 'rel') props.rel = text
  else if (name === 'href') props.href = text
  else if (name === 'property') props.property = text
  else props[name] = text
}

function cast(kind: 'meta' | 'link', fields: Record<string, unknown>, origin: HeadEntryOptions): Tag | undefined {
  const field = kind === 'link' ? 'href' : 'content'
  const props: Props = {}
  let branch: Branch | undefined = kind === 'link' ? roots.link : roots.meta
  let value = ''
  for (const name in fields) {
    if (!isOwn(fields, name)) continue
    const text = fields[name]
    if (typeof text !== 'string') return
    if (name === field) {
      branch = branch.value ??= createBranch(name)
      value = text
    }
    else {
      branch = branch.next.get(text) ?? grow(branch, name, text)
      if (branch?.name !== name) return
    }
    store(props, name, text)
  }
  if (!value) return

  const mould = branch.mould ??= createMould(kind, { ...props, [field]: STAND_IN })
  const tag = createTag(kind, origin, props)
  tag.identity = mould.identityEnd === undefined ? mould.identity : mould.identity + value + mould.identityEnd
  tag.weight = mould.weight
  if (mould.repeatable) tag.list = ''
  tag.cast = { props, value, mould }
  return tag
}

/** The finished tag for the fields of a meta or link, if they fit a mould. */
export function readMoulded(kind: 'meta' | 'link', fields: Record<string, unknown>, origin: HeadEntryOptions): Tag | undefined {
  try {
    return cast(kind, fields, origin)
  }
  catch {
    // An accessor threw. The ordinary path reads it again, and knows the field's name.
  }
}
