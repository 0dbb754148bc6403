import { markup, type Markup } from 'unhead/internal'
import { type Group, placeText } from '../output/groups'
import { plural } from '../output/totals'
import { type RuleSet, titleOf } from '../rules'
import type { Finding, Results } from '../types'

/** The `id` of a page's or a group's element, which links lead to. */
export type AnchorOf = (target: object) => string

/** A finding under its rule's title, with what tells where it is. */
export function findingText({ id, severity, message }: Pick<Finding, 'id' | 'severity' | 'message'>, where: string): Markup {
  return markup`<p class="about"><b>${severity === 'warn' ? 'Warning' : 'Note'}</b> <strong>${titleOf(id)}</strong> <span>${where}</span> <code>${id}</code></p><p>${message}</p>`
}

function groupItem(group: Group, anchorOf: AnchorOf): Markup {
  const { id, severity, pages, varies, occurrences } = group
  const places = occurrences.map((occurrence, index) =>
    markup`<li><a href="#${anchorOf(occurrence.page)}">${placeText(occurrence)}</a>${varies && index > 0 && ` ${occurrence.finding.message}`}</li>`)
  return markup`<li class="${severity}" id="${anchorOf(group)}" data-filters="${id}${severity === 'warn' && ' warned'}">${findingText(group, varies ? 'each page with its own value' : '')}
    <details${pages <= 3 && ' open'}><summary>On ${plural(pages, 'page')}</summary><ul>${places}</ul></details></li>`
}

/** The findings that pages share, each once. */
export function sharedSection(groups: Group[], anchorOf: AnchorOf): Markup | false {
  const filters = new Set(groups.flatMap(({ id, severity }) => severity === 'warn' ? [id, 'warned'] : id))
  return groups.length > 0 && markup`<section data-filters="${[...filters].join(' ')}"><header><h2>On several pages</h2></header>
    <ul class="findings">${groups.map(group => groupItem(group, anchorOf))}</ul></section>`
}

/** The inputs that could not be checked, and the pages that were left out. */
export function errorSection({ errors, notices }: Results): Markup | false {
  return errors.length + notices.length > 0 && markup`<section><header><h2>Not checked</h2>${errors.length > 0 && markup`<span class="badge bad">${plural(errors.length, 'error')}</span>`}</header>
    <ul class="findings">${errors.map(({ source, message }) => markup`<li class="bad"><p class="about"><strong>${source}</strong></p><p>${message}</p></li>`)}
    ${notices.map(notice => markup`<li class="info"><p>${notice}</p></li>`)}</ul></section>`
}

/** The rules that ran and found nothing. */
export function passedSection({ pages }: Results, { shared, own }: RuleSet): Markup | false {
  const failed = new Set(pages.flatMap(({ findings }) => findings.map(({ id }) => id)))
  const hasSitemap = pages.some(({ listing }) => listing)
  const passed = [...shared, ...own.filter(({ needs }) => needs === 'sitemap' ? hasSitemap : needs !== 'pages' || pages.length > 1)].filter(({ id }) => !failed.has(id))
  return pages.length > 0 && markup`<section class="passed"><details><summary><h2>${plural(passed.length, 'check')} passed</h2> <span>No page has any of these</span></summary>
    <ul>${passed.map(({ id, title }) => markup`<li title="${id}">${title}</li>`)}</ul></details></section>`
}
