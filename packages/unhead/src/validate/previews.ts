// Draws a page's search result and share card, from plain data to HTML, with no DOM and no Node API.
import type { Card } from './card'
import { markup, type Markup } from './markup'

/** What the previews show. */
export interface Preview {
  title?: string
  description?: string
  card: Card
  /** The host and the decoded path of the canonical URL, or else of the page's own. */
  host: string
  path: string
  /** The host of `og:url`, where it differs. */
  shareHost?: string
  /** Why the page stays out of search results, such as "noindex". */
  unlisted?: string
  /** The share image as an element of the class `picture`. The caller makes it, and so decides what is loaded. */
  picture?: Markup
}

function searchResult({ title, description, card, host, path, unlisted }: Preview): Markup {
  const site = card.siteName ?? host
  return markup`<figure><figcaption>Search result${!!unlisted && markup` <em>Not listed: ${unlisted}</em>`}</figcaption>
    <div class="result${!!unlisted && ' unlisted'}">
      <div class="origin"><i aria-hidden="true">${[...site][0]}</i><div><p dir="auto">${site}</p><p>${[host, ...path.split('/').filter(Boolean)].join(' › ')}</p></div></div>
      ${title ? markup`<p class="headline" dir="auto">${title}</p>` : markup`<p class="headline none">No title</p>`}
      ${description ? markup`<p class="snippet" dir="auto">${description}</p>` : markup`<p class="snippet none">No description: the search engine picks text from the page.</p>`}
    </div></figure>`
}

function shareCard({ card, title, description, host, shareHost = host, picture }: Preview): Markup {
  const headline = card.title ?? title
  return markup`<figure class="share"><figcaption>Share card${!picture && markup` <em>No image</em>`}</figcaption>
    <div class="card${picture && card.kind === 'summary' && ' small'}">${picture}<div class="words">
      <p class="host">${shareHost}</p>
      <p class="name${!headline && ' none'}" dir="auto">${headline || 'No title'}</p>
      <p class="snippet" dir="auto">${card.description ?? description}</p>
    </div></div></figure>`
}

/** The two previews, as two `<figure>` elements. All of the page's text is escaped. */
export function drawPreviews(preview: Preview): Markup {
  return markup`${searchResult(preview)}${shareCard(preview)}`
}

/** What `drawPreviews` needs, in the colours `--page`, `--soft`, `--line` and `--link`. */
export const PREVIEW_STYLE = `
figure, figure * { box-sizing: border-box; margin: 0; min-width: 0 }
figcaption { padding: 0 0 8px; color: var(--soft); font-size: 12px; font-weight: 600; letter-spacing: .05em; text-transform: uppercase }
figcaption em { margin-left: 8px; font-style: normal; font-weight: 400; letter-spacing: 0; text-transform: none }
.result { font: 14px/1.58 Arial, sans-serif }
.unlisted .headline { color: var(--soft) }
.origin { display: flex; gap: 12px; align-items: center; line-height: 1.35 }
.origin i { flex: none; width: 28px; border-radius: 50%; background: var(--page); font: 600 13px/28px system-ui; text-align: center; text-transform: uppercase }
.origin p + p { font-size: 12px; color: var(--soft) }
.origin p, .headline, .host { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.headline { margin: 6px 0 2px; font-size: 20px; line-height: 1.3; color: var(--link) }
.snippet, .name { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden }
.snippet, .host { color: var(--soft) }
.none { font-style: italic; color: var(--soft) }
.card { overflow: hidden; border: 1px solid var(--line); border-radius: 12px; font-size: 13px }
.words { padding: 10px 12px }
.name { font-size: 15px; font-weight: 600 }
.picture { display: block; width: 100%; aspect-ratio: 1.91; object-fit: cover; background-color: var(--page); background-position: center; background-size: cover }
.absent { display: grid; place-content: center; aspect-ratio: auto; min-height: 88px; padding: 12px; overflow: hidden; text-align: center; font-size: 12px; color: var(--soft) }
.small { display: flex }
.small .picture { flex: none; width: 100px; aspect-ratio: 1 }
.small .absent span { display: none }
`
