import { metaName, relOf } from '../engine/identity'
import { isObject } from '../engine/read'
import { isAttributes, type Tag, textOf } from '../engine/tag'
import type { HeadPlugin } from '../types/head'

const ROOT = /^(?:data-.+|class|style|lang|dir)$/

/** For each kind of tag that is allowed, its allowed attributes. */
const ALLOWED: Partial<Record<Tag['tag'], RegExp>> = {
  title: /^$/,
  meta: /^(?:data-.+|id|name|property|charset|content|media)$/,
  link: /^(?:data-.+|id|color|crossorigin|fetchpriority|href|hreflang|integrity|media|referrerpolicy|rel|sizes|title|type)$/,
  script: /^(?:data-.+|id|type)$/,
  htmlAttrs: ROOT,
  bodyAttrs: ROOT,
}

/** Relations that load code or styles, open connections, or speak for the page's address. */
const HARMFUL_REL = /(?:^|\s)(?:canonical|stylesheet|import|manifest|pingback|serviceworker|expect|compression-dictionary|dns-prefetch|(?:module)?pre(?:load|fetch|connect|render))(?:\s|$)/i

/** Metas that would set a policy of the page, or take the identity of a trusted one: a name shares it with a pragma. */
const POLICY = /^\s*(?:referrer|content-security-policy)(?![\w-])/

const JSON_TYPE = /^application\/(?:ld\+)?json$/i

function isSafeUrl(url: string): boolean {
  // Browsers skip control characters and spaces in a scheme. A reference could be decoded further down the line.
  const [start] = url.replace(/[\0- ]/g, '').split(/[/?]/, 1)
  return /^(?:https?|mailto|tel):/i.test(start!) || !/:|&(?:#|colon|tab|newline)/i.test(start!)
}

function safeJson(text: string): string | undefined {
  try {
    const value: unknown = JSON.parse(text, (key, item: unknown) => /^(?:__proto__|constructor|prototype)$/.test(key) ? undefined : item)
    return isObject(value) ? JSON.stringify(value) : undefined
  }
  catch {
    return undefined
  }
}

/** What a tag is for, such as `link icon`. Nothing if untrusted input may not add a tag of that kind. */
function allowedKind({ tag, props }: Pick<Tag, 'tag' | 'props'>): string | undefined {
  if (!ALLOWED[tag] || props['http-equiv']) return
  if (tag === 'link') return props.rel && !HARMFUL_REL.test(relOf(props)) ? `link ${relOf(props)}` : undefined
  if (tag === 'script') return !props.src && JSON_TYPE.test(textOf(props.type)) ? `script ${textOf(props.type).toLowerCase()}` : undefined
  if (tag !== 'meta') return tag
  if ([props.name, props.property].some(name => POLICY.test(textOf(name).toLowerCase()))) return
  // Another charset would change what the rest of the page says.
  if (props.charset === undefined ? metaName(props) : /^utf-?8$/i.test(textOf(props.charset))) return tag
}

/** Strips a fresh tag down to what is allowed, and returns whether it may stay. */
function sanitize(tag: Tag): boolean {
  const allowed = ALLOWED[tag.tag]
  const { props } = tag
  if (!allowed || props['http-equiv']) return false
  for (const name of Object.keys(props)) if (!allowed.test(name) || name === 'data-hid') delete props[name]
  tag.innerHTML = undefined
  // `replace` would take every other attribute off the element, and a position the page's charset out of the head.
  if (isAttributes(tag)) tag.tagDuplicateStrategy = undefined
  if (props.charset) tag.tagPosition = undefined
  if (!allowedKind(tag)) return false
  if (tag.tag !== 'link' && tag.tag !== 'script') return true
  // A parameter could put back what the checks keep out, and a key could replace a trusted tag.
  tag.processTemplateParams = false
  tag.key = undefined
  if (tag.tag === 'link') return isSafeUrl(textOf(props.href))
  tag.textContent = safeJson(tag.textContent ?? '')
  return !!tag.textContent
}

function mayDisplace(tag: Tag, other: Pick<Tag, 'tag' | 'props'>): boolean {
  return isAttributes(tag) || allowedKind(tag) === allowedKind(other)
}

/** Leaves out each untrusted tag that shares its identity with a trusted tag of another kind, as an icon with a stylesheet's `id`. */
function dropConflicts(tags: Tag[]): Tag[] {
  const untrusted = tags.filter(tag => tag.origin._safe && !isAttributes(tag))
  const trustedKinds = new Map(untrusted.map(tag => [tag.identity, new Set<string | undefined>()]))
  for (const tag of tags) {
    if (tag.origin._safe) continue
    trustedKinds.get(tag.identity)?.add(allowedKind(tag))
    // The later values of a list are lost with its first one.
    if (tag.list) trustedKinds.get(tag.list)?.add(allowedKind(tag))
  }
  const dropped = new Set(untrusted.filter((tag) => {
    return [tag.identity, tag.list].some((identity) => {
      const kinds = trustedKinds.get(identity!)
      return kinds && kinds.size > (kinds.has(allowedKind(tag)) ? 1 : 0)
    })
  }))
  return dropped.size ? tags.filter(tag => !dropped.has(tag)) : tags
}

/** Applies the allow-list to the entries of `useHeadSafe`, which adds it by itself. */
export const SafeInputPlugin: HeadPlugin = { key: 'safe', sanitize, mayDisplace, dropConflicts }
