import { drawPreviews, markup, type Markup, type Preview } from 'unhead/internal'
import { bySeverity, type Group } from '../output/groups'
import { countOf, plural } from '../output/totals'
import { titleOf } from '../rules'
import { indexBy } from '../site/index-by'
import { decodePath, isStandIn, type Located, resolveLink } from '../site/locate'
import type { Finding } from '../types'
import { type AnchorOf, findingText } from './findings'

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

function findingItem(finding: Finding): Markup {
  return markup`<li class="${finding.severity}">${findingText(finding, `line ${finding.line}, column ${finding.column}`)}</li>`
}

/** Links to the findings that the page shares with others, one for each rule. */
function sharedItem(groups: Group[], anchorOf: AnchorOf): Markup | false {
  const links = [...indexBy(groups, ({ id }) => [id]).values()].map(([group, ...more]) =>
    markup` <a class="badge ${group!.severity}" href="#${anchorOf(group!)}">${titleOf(group!.id)}${more.length > 0 && ` × ${more.length + 1}`}</a>`)
  return links.length > 0 && markup`<p class="shared"><span>Shared with other pages</span>${links}</p>`
}

/** One page of the report: its previews and its own findings. */
export function pageSection(located: Located, picture: Markup | undefined, groups: Map<Finding, Group>, anchorOf: AnchorOf): Markup {
  const { page } = located
  const findings = page.findings.toSorted(bySeverity)
  const own = findings.filter(finding => !groups.has(finding))
  const [warnings, notes] = [countOf(findings, 'warn'), countOf(findings, 'info')]
  const filters = [...new Set(findings.map(({ id }) => id)), warnings ? 'warned' : 'clean']
  return markup`<article id="${anchorOf(page)}" data-filters="${filters.join(' ')}">
    <header><h2>${page.name}</h2>
      ${warnings ? markup`<span class="badge warn">${plural(warnings, 'warning')}</span>` : markup`<span class="badge good">Clean</span>`}
      ${notes > 0 && markup`<span class="badge info">${plural(notes, 'note')}</span>`}
    </header>
    <div class="previews">${drawPreviews({ ...previewOf(located), picture })}</div>
    ${own.length > 0 && markup`<ul class="findings">${own.map(findingItem)}</ul>`}
    ${sharedItem(findings.flatMap(finding => groups.get(finding) ?? []), anchorOf)}
  </article>`
}
