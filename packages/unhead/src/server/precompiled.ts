// In most metas and links only the content or the href differs from page to page. All else follows from the other
// attributes, so the engine works it out once for each combination of those, and requests only fill the value in.
import { finishTags } from '../engine/entry'
import { isObject } from '../engine/read'
import { createTag, type Props, type Tag } from '../engine/tag'
import type { EntryOptions, TagReader } from '../types/engine'
import type { AnyHead } from '../types/head'
import { cheapHash } from './cheap-hash'
import { isOwn } from './own'
import { printTag } from './print'

/** What the engine made of a meta or link, around a placeholder for its content or href. */
interface TagTemplate {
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

/** A finished tag that knows its template. A spread copy is a plain object, and so takes the ordinary path. */
export class PrecompiledTag implements Tag {
  declare tag: 'meta' | 'link'
  declare props: Props
  declare identity: string
  declare weight: number
  declare list: string | undefined
  declare root: string | undefined
  declare origin: EntryOptions
  readonly #template: TagTemplate

  constructor(name: 'meta' | 'link', props: Props, origin: EntryOptions, template: TagTemplate, value: string) {
    this.#template = template
    this.tag = name
    this.props = props
    this.identity = template.identityEnd === undefined ? template.identity : template.identity + value + template.identityEnd
    this.weight = template.weight
    this.list = template.repeatable ? '' : undefined
    this.root = undefined
    this.origin = origin
  }

  get template(): TagTemplate {
    return this.#template
  }

  /** The content or the href. */
  get value(): string {
    return (this.tag === 'link' ? this.props.href : this.props.content) as string
  }

  /** Plugins mostly change the content or the href, and such a copy prints from the same template. */
  withProps(props: Props, changed: string): Tag | undefined {
    const value = props[changed]
    if (changed !== (this.tag === 'link' ? 'href' : 'content') || !value || typeof value !== 'string') return
    const copy = new PrecompiledTag(this.tag, props, this.origin, this.#template, '')
    copy.identity = this.identity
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
    const { value } = this
    return cheapHash(identity, this.#template.identityEnd === '' && value.length > 4 ? value : identity)
  }
}

/** One attribute in a tree of the combinations seen so far. */
interface Branch {
  name: string
  /** The attributes that came next, by their text. */
  next: Map<string, Branch>
  /** The content or href, if that came next. */
  value: Branch | undefined
  template: TagTemplate | false | undefined
}

const PLACEHOLDER = '\0'
const MAX_BRANCHES = 2000

/** Attributes that take their text from a small vocabulary, so that the tree holds nothing of a request. */
const CACHEABLE = /^(?:name|property|rel|as|crossorigin|fetchpriority|hreflang|media|sizes|type)$/

let roots = /* @__PURE__ */ createRoots()

function createBranch(name: string): Branch {
  return { name, next: new Map(), value: undefined, template: undefined }
}

function createRoots(): { meta: Branch, link: Branch, size: number } {
  return { meta: createBranch(''), link: createBranch(''), size: 0 }
}

function addBranch(parent: Branch, name: string, text: string): Branch | undefined {
  if (!CACHEABLE.test(name) || !/^[\w:./() +-]{0,100}$/.test(text)) return
  if (++roots.size > MAX_BRANCHES) roots = createRoots()
  const branch = createBranch(name)
  parent.next.set(text, branch)
  return branch
}

/** What the ordinary path makes of the attributes, around the placeholder; `false` if that is more than one tag. */
function createTemplate(kind: 'meta' | 'link', props: Props): TagTemplate | false {
  const tag = createTag(kind, {}, props)
  if (finishTags([tag])[0] !== tag) return false
  const [identity = '', identityEnd] = tag.identity.split(PLACEHOLDER)
  const [before = '', after = ''] = `\n${printTag(tag)}`.split(PLACEHOLDER)
  // Unlike `+`, this gives one flat string.
  const closeAndBefore = ['">', before].join('')
  return { identity, identityEnd, hash: cheapHash(identity), weight: tag.weight, repeatable: !!tag.list, before, closeAndBefore, after }
}

function precompile(kind: 'meta' | 'link', fields: Record<string, unknown>, origin: EntryOptions): Tag | undefined {
  const field = kind === 'link' ? 'href' : 'content'
  let branch: Branch | undefined = kind === 'link' ? roots.link : roots.meta
  let value = ''
  for (const name in fields) {
    const text = fields[name]
    if (typeof text !== 'string' || !isOwn(fields, name)) return
    if (name === field) {
      branch = branch.value ??= createBranch(name)
      value = text
    }
    else {
      branch = branch.next.get(text) ?? addBranch(branch, name, text)
      if (branch?.name !== name) return
    }
  }
  if (!value) return
  // Fields that are all plain attributes with text need no normalizing, and the engine never changes a finished tag.
  const props = fields as Props
  const template = branch.template ??= createTemplate(kind, { ...props, [field]: PLACEHOLDER })
  // An identity would quote such a URL.
  if (template && (kind === 'meta' || !(value[0] === '"' || value.includes('\n')))) return new PrecompiledTag(kind, props, origin, template, value)
}

const readPrecompiled: TagReader = (name, item, origin) => {
  try {
    if ((name === 'meta' || name === 'link') && isObject(item)) return precompile(name, item, origin)
  }
  catch {
    // An accessor threw. The ordinary path reads it again, and knows the field's name.
  }
}

/** The reader of precompiled tags, unless an option or a hook could make the entry's tags differ from the usual. */
export function tagReaderFor({ resolvedOptions, hooks }: AnyHead, options: EntryOptions): TagReader | undefined {
  const hasTagFields = (options.tagPriority ?? options.tagPosition ?? options.tagDuplicateStrategy ?? options.processTemplateParams) !== undefined
  if (!(hasTagFields || options._safe || resolvedOptions.propResolvers || resolvedOptions.tagWeight || hooks.listeners['entries:normalize'])) return readPrecompiled
}
