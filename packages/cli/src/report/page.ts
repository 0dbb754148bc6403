import { countOf, plural } from '../output/totals'
import { decodePath, isStandIn, type Located, resolveLink } from '../site/locate'
import type { Finding } from '../types'
import { markup, type Markup } from './markup'

/** The host and the path under which a link to the page is shown. */
function placeOf(located: Located, href: string | undefined): { host: string, steps: string[] } {
  const { host, pathname } = (href && resolveLink(located, href)) || located.address
  const steps = pathname.split('/').filter(Boolean).map(decodePath)
  return { host: isStandIn(host) || !host ? 'your site' : host, steps }
}

function searchResult(located: Located): Markup {
  const { title, description, canonical, card, listed, noindex, redirects } = located.page
  const { host, steps } = placeOf(located, canonical?.text)
  const site = card.siteName ?? host
  const reason = noindex ? 'noindex' : redirects ? 'it redirects' : 'an error page'
  return markup`<figure><figcaption>Search result${!listed && markup` <em>Not listed: ${reason}</em>`}</figcaption>
    <div class="result${!listed && ' unlisted'}">
      <div class="origin"><i aria-hidden="true">${[...site][0]}</i><div><p dir="auto">${site}</p><p>${[host, ...steps].join(' › ')}</p></div></div>
      ${title?.text ? markup`<p class="headline" dir="auto">${title.text}</p>` : markup`<p class="headline none">No title</p>`}
      ${description ? markup`<p class="snippet" dir="auto">${description.text}</p>` : markup`<p class="snippet none">No description: the search engine picks text from the page.</p>`}
    </div></figure>`
}

function shareCard(located: Located, picture: Markup | undefined): Markup {
  const { card, title, description, canonical } = located.page
  const headline = card.title ?? title?.text
  const shape = picture && card.kind === 'summary' ? ' small' : ''
  return markup`<figure class="share"><figcaption>Share card${!picture && markup` <em>No image</em>`}</figcaption>
    <div class="card${shape}">${picture}<div class="words">
      <p class="host">${placeOf(located, card.url ?? canonical?.text).host}</p>
      <p class="name${!headline && ' none'}" dir="auto">${headline || 'No title'}</p>
      <p class="snippet" dir="auto">${card.description ?? description?.text}</p>
    </div></div></figure>`
}

function findingItem({ id, severity, message, line }: Finding): Markup {
  return markup`<li class="${severity}"><p class="about"><b>${severity === 'warn' ? 'Warning' : 'Note'}</b> <code>${id}</code> <span>line ${line}</span></p><p>${message}</p></li>`
}

/** One page of the report: its previews beside its findings. */
export function pageSection(located: Located, picture: Markup | undefined): Markup {
  const { name, findings } = located.page
  const [warnings, notes] = [countOf(findings, 'warn'), countOf(findings, 'info')]
  const filters = [...new Set(findings.map(({ id }) => id)), warnings ? 'warned' : 'clean']
  return markup`<article data-filters="${filters.join(' ')}">
    <header><h2>${name}</h2>
      ${warnings ? markup`<span class="badge warn">${plural(warnings, 'warning')}</span>` : markup`<span class="badge good">Clean</span>`}
      ${notes > 0 && markup`<span class="badge info">${plural(notes, 'note')}</span>`}
    </header>
    <div class="previews">${searchResult(located)}${shareCard(located, picture)}</div>
    ${findings.length > 0 && markup`<ul class="findings">${findings.map(findingItem)}</ul>`}
  </article>`
}
