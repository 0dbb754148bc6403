import { markup, type Markup } from 'unhead/internal'
import { drawElement } from '../code'
import { compareWithLive, type Difference } from '../compare'
import { listLiveTags } from '../elements'
import { trust } from '../html'
import { drawSource, sourceOfTag } from '../sources'
import { drawEmpty, drawSection, type Tab } from '../tab'

/** The server's answer for a URL. It has neither a document nor an error while it is on its way. */
interface Answer {
  url: string
  status?: string
  document?: Document
  error?: string
}

let answer: Answer | undefined

/** Asks the server again, since after a navigation the browser has never seen this page's HTML. */
async function fetchPage(pending: Answer): Promise<void> {
  try {
    const response = await fetch(pending.url, { mode: 'same-origin', cache: 'no-store', headers: { accept: 'text/html' } })
    pending.status = `${response.status}${response.redirected ? `, after a redirect to ${new URL(response.url).pathname}` : ''}`
    // The browser has worked out the site's encoding, where `text()` would assume UTF-8.
    const html = new TextDecoder(document.characterSet).decode(await response.arrayBuffer())
    // Such a document runs no script and loads no file.
    pending.document = new DOMParser().parseFromString(trust(html), 'text/html')
  }
  catch (error) {
    pending.error = `${error}. The server may be down, or may redirect to another origin.`
  }
}

function drawDifferences(served: Document): Markup {
  const differences = compareWithLive(served)
  if (!differences.length) return drawEmpty('No difference', 'A crawler that runs no scripts sees the same head as you.')
  const tags = new Map<Element | undefined, Markup>(listLiveTags().map(({ element, own }) => [element, drawSource(sourceOfTag(own))]))
  const drawRow = ({ served, live }: Difference): Markup => markup`<li><div>
    ${served && markup`<p class="side"><span class="badge bad">Served</span> ${drawElement(served, live)}</p>`}
    ${live && markup`<p class="side"><span class="badge good">Live</span> ${drawElement(live, served)}</p>`}</div>${tags.get(live)}</li>`
  return markup`${drawSection('Missing from the served HTML', differences.filter(({ served }) => !served).map(drawRow))}
    ${drawSection('Changed by scripts', differences.filter(({ served, live }) => served && live).map(drawRow))}
    ${drawSection('Only in the served HTML', differences.filter(({ live }) => !live).map(drawRow))}`
}

/** Has the page fetched again when the tab is next drawn. */
export function forgetServedPage(): void {
  answer = undefined
}

/** What differs between the HTML that the server sends for this URL and the live head. */
export const servedTab: Tab = {
  name: 'Served HTML',
  act: forgetServedPage,
  draw({ refresh }) {
    const url = location.href.replace(/#.*/, '')
    if (answer?.url !== url) fetchPage(answer = { url }).then(refresh)
    const { status, document: served, error } = answer
    return markup`<p class="bar"><span>What a crawler without scripts gets for <code>${location.pathname + location.search}</code>${!!status && `: status ${status}`}</span>
      <button class="action" data-action="fetch">Fetch again</button></p>
      ${served ? drawDifferences(served) : error ? drawEmpty('The page could not be fetched', error) : drawEmpty('Fetching…', '')}`
  },
}
