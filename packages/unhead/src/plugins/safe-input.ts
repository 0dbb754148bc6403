import { metaName } from '../engine/identity'
import { isObject } from '../engine/read'
import { type Tag, textOf } from '../engine/tag'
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

/** Strips a fresh tag down to what is allowed, and returns whether it may stay. */
function sanitize(tag: Tag): boolean {
  const allowed = ALLOWED[tag.tag]
  const { props } = tag
  if (!allowed || props['http-equiv']) return false
  for (const name of Object.keys(props)) if (!allowed.test(name) || name === 'data-hid') delete props[name]
  tag.innerHTML = undefined
  if (tag.tag === 'meta') {
    const name = metaName(props)
    // Another charset would change what the rest of the page says.
    return !POLICY.test(name) && (props.charset === undefined ? !!name : /^utf-?8$/i.test(textOf(props.charset)))
  }
  if (tag.tag !== 'link' && tag.tag !== 'script') return true
  // A parameter could put back what the checks keep out, and a key could replace a trusted tag.
  tag.processTemplateParams = false
  tag.key = undefined
  if (tag.tag === 'link') return !!props.rel && !HARMFUL_REL.test(textOf(props.rel)) && isSafeUrl(textOf(props.href))
  tag.textContent = safeJson(tag.textContent ?? '')
  return /^application\/(?:ld\+)?json$/i.test(textOf(props.type)) && !!tag.textContent
}

/** Applies the allow-list to the entries of `useHeadSafe`, which adds it by itself. */
export const SafeInputPlugin: HeadPlugin = { key: 'safe', sanitize }
