import { renderSSRHead } from 'unhead/server'
import type { ServerUnhead } from 'unhead/types'

/** The host of the pages that SvelteKit prerenders, unless the site's own is set. */
const PLACEHOLDER_HOST = 'sveltekit-prerender'

/** Fails the build if a prerendered page's tags hold SvelteKit's stand-in for the site's URL. */
export function checkPrerenderedUrls(head: ServerUnhead, page: URL): void {
  if (page.host !== PLACEHOLDER_HOST) return
  const url = Object.values(renderSSRHead(head)).join(' ').split(/[\s"<>]/).find(word => word.includes(PLACEHOLDER_HOST))
  if (url) {
    throw new Error(`[unhead] The head of ${page.pathname} would be prerendered with "${url}", because the site's URL is not set. `
      + 'Set paths.origin in the SvelteKit config (prerender.origin in SvelteKit 2), as in "https://example.com".')
  }
}
