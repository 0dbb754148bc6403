import { drawPreviews, markup, type Markup, type Preview } from 'unhead/internal'
import { countOf, plural } from '../output/totals'
import { decodePath, isStandIn, type Located, resolveLink } from '../site/locate'
import type { Finding } from '../types'

/** The host and the path under which a link to the page is shown. */
function placeOf(located: Located, href: string | undefined): Pick<Preview, 'host' | 'path'> {
  const { host, pathname } = (href && resolveLink(located, href)) || located.address
  return { host: isStandIn(host) || !host ? 'your site' : host, path: decodePath(pathname) }
}

function previewOf(located: Located): Preview {
  const { title, description, canonical, card, unlisted } = located.page
  const shareHost = placeOf(located, card.url ?? canonical?.text).host
  return { ...placeOf(located, canonical?.text), title: title?.text, description: description?.text, card, shareHost, unlisted }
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
    <div class="previews">${drawPreviews({ ...previewOf(located), picture })}</div>
    ${findings.length > 0 && markup`<ul class="findings">${findings.map(findingItem)}</ul>`}
  </article>`
}
