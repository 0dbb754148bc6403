import { contentOf, findMeta, type Page } from './page'

/** What a page's Open Graph and X tags say. `kind` is its `twitter:card`. */
export type Card = Record<'title' | 'description' | 'image' | 'url' | 'siteName' | 'kind', string | undefined>

/** Reads the share card of a page. */
export function cardOf(page: Page): Card {
  const meta = (...names: string[]): string | undefined => contentOf(names.map(name => findMeta(page, name)).find(Boolean)) || undefined
  return {
    title: meta('og:title', 'twitter:title'),
    description: meta('og:description', 'twitter:description'),
    image: meta('og:image', 'og:image:url', 'twitter:image'),
    url: meta('og:url'),
    siteName: meta('og:site_name'),
    kind: meta('twitter:card'),
  }
}
