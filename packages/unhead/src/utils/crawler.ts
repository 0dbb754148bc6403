import type { HeadTag } from '../types/tag'

/** Whether only crawlers read the meta of this name or property. */
export function isCrawlerMetaKey(key: string): boolean {
  return /^(?:(?:og|twitter|article):|(?:description|keywords|robots)$)/i.test(key)
}

/** Whether only crawlers read the tag: such a meta, the canonical link, a language's link, or JSON-LD. */
export function isCrawlerTag({ tag, props }: HeadTag): boolean {
  if (tag === 'meta') return isCrawlerMetaKey(props.name || props.property || '')
  if (tag === 'script') return /^application\/ld\+json$/i.test(props.type ?? '')
  return tag === 'link' && (props.hreflang ? /^(?:canonical|alternate)$/i : /^canonical$/i).test(props.rel ?? '')
}
