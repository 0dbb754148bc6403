// In most metas, links and script files only the content or the URL differs from page to page. All else follows from the
// other attributes, so the engine works it out once for each combination of those, and requests only fill the value in.
import { finishTags } from '../../engine/entry'
import { createTag, type Props, type Tag } from '../../engine/tag'
import type { EntryOptions } from '../../types/engine'
import { cheapHash } from './cheap-hash'
import { isOwn } from '../own'
import { escapeAttribute, printTag } from '../print'

/** The elements that can be precompiled. */
export type Kind = 'meta' | 'link' | 'script'

/** What the engine made of a tag, around a placeholder for its value. */
interface TagTemplate {
  kind: Kind
  /** The identity up to the value, and behind it if the value is a part of it. */
  identity: string
  identityEnd: string | undefined
  /** The cheap hash of `identity`. */
  hash: number
  weight: number
  repeatable: boolean
  /** A line break and the HTML up to the value, and the HTML behind it. */
  before: string
  after: string
  /** `before`, led by the `">` that mostly ends the tag before it. */
  closeAndBefore: string
}

/** The attribute that holds the value. */
function fieldOf(kind: Kind): string {
  return kind === 'meta' ? 'content' : kind === 'link' ? 'href' : 'src'
}

/** A finished tag that knows its template. A spread copy is a plain object, and so takes the ordinary path. */
export class PrecompiledTag implements Tag {
  declare tag: Kind
  declare props: Props
  declare identity: string
  declare weight: number
  declare list: string | undefined
  declare root: string | undefined
  declare origin: EntryOptions
  readonly #template: TagTemplate
  readonly #escaped: string

  constructor(template: TagTemplate, props: Props, origin: EntryOptions, identity: string, escaped: string) {
    this.#template = template
    this.#escaped = escaped
    this.tag = template.kind
    this.props = props
    this.identity = identity
    this.weight = template.weight
    this.list = template.repeatable ? '' : undefined
    this.root = undefined
    this.origin = origin
  }

  get template(): TagTemplate {
    return this.#template
  }

  /** The value as it stands in HTML. */
  get escaped(): string {
    return this.#escaped
  }

  /** Plugins mostly change the value, and such a copy prints from the same template. */
  withProps(props: Props, changed: string): Tag | undefined {
    const value = props[changed]
    if (changed !== fieldOf(this.tag) || !value || typeof value !== 'string') return
    const copy = new PrecompiledTag(this.#template, props, this.origin, this.identity, escapeAttribute(value))
    copy.weight = this.weight
    copy.list = this.list
    copy.root = this.root
    return copy
  }

  /** The cheap hash of the identity. */
  cheapHash(): number {
    const { identity } = this
    if (identity.length === this.#template.identity.length) return this.#template.hash
    // Reading the URL saves joining the identity's pieces.
    const url = this.tag === 'link' && this.#template.identityEnd === '' ? this.props.href as string : ''
    return cheapHash(identity, url.length > 5 ? url : identity)
  }
}

/** One attribute in a tree of the combinations seen so far. */
interface Branch {
  name: string
  isBare: boolean
  /** The attributes that came next, by their text, or a bare one by its name. */
  next: Map<string, Branch>
  /** The value, if that came next. */
  value: Branch | undefined
  template: TagTemplate | false | undefined
}

const PLACEHOLDER = '\0'
const MAX_BRANCHES = 2000

/** Attributes that take their text from a small vocabulary, so that the tree holds nothing of a request. */
const CACHEABLE = /^(?:name|property|rel|as|async|crossorigin|defer|fetchpriority|hreflang|media|sizes|type)$/

/** What an attribute has to escape, and what an identity would quote. */
const SPECIAL = /[&"<\r\n]/

let roots = /* @__PURE__ */ createRoots()

function createBranch(name = '', isBare = false): Branch {
  return { name, isBare, next: new Map(), value: undefined, template: undefined }
}

function createRoots(): Record<Kind, Branch> & { size: number } {
  return { meta: createBranch(), link: createBranch(), script: createBranch(), size: 0 }
}

function addBranch(parent: Branch, name: string, text: string | true): Branch | undefined {
  if (!CACHEABLE.test(name) || !/^[\w:./() +-]{0,100}$/.test(`${text}`)) return
  if (++roots.size > MAX_BRANCHES) roots = createRoots()
  const branch = createBranch(name, text === true)
  parent.next.set(text === true ? name : text, branch)
  return branch
}

/** What the ordinary path makes of the attributes, around the placeholder; `false` if that is more than one tag. */
function createTemplate(kind: Kind, props: Props): TagTemplate | false {
  const tag = createTag(kind, {}, props)
  if (finishTags([tag])[0] !== tag) return false
  const [identity = '', identityEnd] = tag.identity.split(PLACEHOLDER)
  const [before = '', after = ''] = `\n${printTag(tag)}`.split(PLACEHOLDER)
  // Unlike `+`, this gives one flat string.
  const closeAndBefore = ['">', before].join('')
  return { kind, identity, identityEnd, hash: cheapHash(identity), weight: tag.weight, repeatable: !!tag.list, before, closeAndBefore, after }
}

/** The finished tag for an item's fields, if they are all plain attributes. */
export function precompile(kind: Kind, fields: Record<string, unknown>, origin: EntryOptions): Tag | undefined {
  const field = fieldOf(kind)
  let branch: Branch | undefined = kind === 'meta' ? roots.meta : kind === 'link' ? roots.link : roots.script
  let value = ''
  for (const name in fields) {
    const text = fields[name]
    if ((typeof text !== 'string' && text !== true) || !isOwn(fields, name)) return
    if (name === field && text !== true) {
      branch = branch.value ??= createBranch()
      value = text
    }
    else {
      branch = branch.next.get(text === true ? name : text) ?? addBranch(branch, name, text)
      if (branch?.name !== name || branch.isBare !== (text === true)) return
    }
  }
  if (!value) return
  // Such fields need no normalizing, and the engine never changes a finished tag.
  const props = fields as Props
  const template = branch.template ??= createTemplate(kind, { ...props, [field]: PLACEHOLDER })
  const isSpecial = SPECIAL.test(value)
  if (!template || (isSpecial && template.identityEnd !== undefined && /^"|\n/.test(value))) return
  const identity = template.identityEnd === undefined ? template.identity : template.identity + value + template.identityEnd
  return new PrecompiledTag(template, props, origin, identity, isSpecial ? escapeAttribute(value) : value)
}
