import { createTag, isBlank, isFallback, type Props, type Tag, textOf } from '../engine/tag'
import { patternOf } from '../engine/title'
import type { HeadPlugin, Unhead } from '../types/head'
import { tagsListener } from './listener'

/** Options of `InferSeoMetaPlugin`. */
export interface InferSeoMetaPluginOptions {
  /** Turns the title into `og:title`. */
  ogTitle?: (title?: string) => string
  /** Turns the description into `og:description`. */
  ogDescription?: (description?: string) => string
  /** By default `summary_large_image` when there is an image, else `summary`; `false` for none. */
  twitterCard?: false | 'summary' | 'summary_large_image' | 'app' | 'player'
}

/** That of a meta with low priority. */
const WEIGHT = 102

/**
 * Tells which tags stand before the inferred ones, as if those came from an entry that was pushed along with the plugin.
 * A tag that has replaced another stands in that one's place.
 */
function precedesPlugin({ entries, lastRank }: Unhead): (tag: Tag) => boolean {
  const hadPlace = (identity: string): boolean =>
    [...entries.values()].some(({ options, tags }) => options.rank <= lastRank && tags.some(tag => tag.identity === identity))
  return ({ weight, origin, identity }) => weight === WEIGHT ? (origin.rank ?? 0) <= lastRank || hadPlace(identity) : weight < WEIGHT
}

function infer(tags: Tag[], precedes: (tag: Tag) => boolean, source: Tag | undefined, props: Props): void {
  const identity = `meta:${textOf(props.name ?? props.property)}`
  const given = tags.find(tag => tag.identity === identity)
  // What comes from an entry beats a template's tag, as it will beat that element on the client.
  const wins = !given || (isFallback(given) && source && !isFallback(source))
  if (!props.content || !wins) return
  if (given) tags.splice(tags.indexOf(given), 1)
  const next = tags.findIndex(tag => !precedes(tag))
  tags.splice(next < 0 ? tags.length : next, 0, { ...createTag('meta', {}), props, identity, weight: WEIGHT, processTemplateParams: source?.processTemplateParams })
}

/**
 * Adds `og:title`, `og:description` and `twitter:card` where they are missing.
 * @example
 * head.use(InferSeoMetaPlugin({ twitterCard: false }))
 */
export function InferSeoMetaPlugin({ ogTitle, ogDescription, twitterCard }: InferSeoMetaPluginOptions = {}): (head: Unhead) => HeadPlugin {
  return (head) => {
    const precedes = precedesPlugin(head)
    return {
      key: 'infer-seo-meta',
      hooks: {
        'tags:beforeResolve': tagsListener((tags, parts) => {
          const find = (identity: string): Tag | undefined => tags.find(tag => tag.identity === identity && !isBlank(tag))
          const image = find('meta:og:image') ?? find('meta:twitter:image') ?? tags.find(tag => /^meta:(?:og|twitter):image:key:/.test(tag.identity))
          infer(tags, precedes, undefined, { name: 'twitter:card', content: twitterCard ?? (image ? 'summary_large_image' : 'summary') })

          const title = find('title')
          let text = title?.textContent
          if (ogTitle) text = ogTitle(text)
          // With params still to be filled in, the pattern keeps the title's own text from being scanned as one.
          else if (title && head.plugins?.has('template-params') && title.processTemplateParams !== false) text = patternOf(title, parts) ?? text
          infer(tags, precedes, title, { 'property': 'og:title', 'data-infer': '', 'content': text })

          const description = find('meta:description')
          const content = description && textOf(description.props.content)
          infer(tags, precedes, description, { 'property': 'og:description', 'data-infer': '', 'content': content && ogDescription ? ogDescription(content) : content })
        }),
      },
    }
  }
}
