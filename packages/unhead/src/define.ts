import type { DefinedLink, DefinedScript, GenericScript, InferLink, InferScript, KnownLinkRel, LinkBase, TagFields } from './types/input'

/**
 * Lets a link with a custom `rel` pass the type check, while a known `rel` keeps its rules.
 *
 * @example
 * useHead(head, { link: [defineLink({ rel: 'openid2.provider', href: 'https://id.example/' })] })
 */
export function defineLink<const T extends LinkBase & TagFields<'link'> & { rel: KnownLinkRel | (string & Record<never, never>) }>(link: T & InferLink<T>): DefinedLink<T>
export function defineLink(link: object): object {
  return link
}

/**
 * Lets a script with a custom `type` pass the type check, while a known `type` keeps its rules.
 *
 * @example
 * useHead(head, { script: [defineScript({ type: 'x-shader/x-vertex', textContent: source })] })
 */
export function defineScript<const T extends GenericScript & TagFields<'script'>>(script: T & InferScript<T>): DefinedScript<T>
export function defineScript(script: object): object {
  return script
}
