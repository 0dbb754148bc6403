import { metaName, relOf } from '../engine/identity'
import { sortByWeight } from '../engine/order'
import { positionOf, type Tag } from '../engine/tag'
import type { HeadPlugin } from '../types/head'
import { tagsListener } from './listener'

/** Options of `SocialFirstPlugin`. */
export interface SocialFirstPluginOptions {
  /** How many characters of inline CSS may stand before the social tags; 8,192 by default. */
  threshold?: number
}

const SOCIAL = /^(?:(?:og|twitter|fb|article|book|profile|music|video|product):|(?:description|robots)$)/

function isSocial({ tag, props }: Tag): boolean {
  return tag === 'meta' ? SOCIAL.test(metaName(props)) : tag === 'link' && relOf(props) === 'canonical'
}

function promote(tags: Tag[], threshold: number): Tag[] | undefined {
  let size = 0
  const large = tags.find(tag => tag.tag === 'style' && positionOf(tag) === 'head' && (size += (tag.textContent || tag.innerHTML || '').length) > threshold)
  // A weight rather than a place, so that they also go ahead of a template's style.
  return large && sortByWeight(tags.map(tag => isSocial(tag) && tag.weight >= large.weight ? { ...tag, weight: large.weight - 0.5 } : tag))
}

/**
 * Puts the tags that link previews read ahead of large inline CSS, since their crawlers read only the start of a page.
 * @example
 * const head = createHead({ plugins: [SocialFirstPlugin()] })
 */
export function SocialFirstPlugin({ threshold = 8192 }: SocialFirstPluginOptions = {}): HeadPlugin {
  return { key: 'social-first', hooks: { 'tags:afterResolve': tagsListener(tags => promote(tags, threshold)) } }
}
