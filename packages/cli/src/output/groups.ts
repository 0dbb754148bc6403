import { indexBy } from '../site/index-by'
import type { Finding, Summary } from '../types'

/** From this many pages on, findings that differ only in the values that they quote count as one. */
const MANY_PAGES = 10

/** One finding on one page. */
export interface Occurrence {
  page: Summary
  finding: Finding
}

/** A finding that several pages share. */
export interface Group extends Pick<Finding, 'id' | 'severity' | 'message'> {
  /** Whether the pages have values of their own, so that the message is only that of the first. */
  varies: boolean
  occurrences: Occurrence[]
  pages: number
}

/** One file is `a.js` to a page and `../a.js` to the next. */
function sameText({ finding: { id, message, shared = message } }: Occurrence): string[] {
  return [`${id} ${shared.replace(/="(?:\.{1,2}\/)+/g, '="')}`]
}

/** Leaves out the page's own URLs, texts and numbers, and keeps the names of tags and properties. */
function sameKind({ finding: { id, message, shared = message } }: Occurrence): string[] {
  return [`${id} ${shared.replace(/"[^"]*"|\d[\d.,]*/g, part => /^"[a-z][\w:-]*"$/.test(part) ? part : '')}`]
}

function group(occurrences: Occurrence[], varies: boolean): Group {
  const { id, severity, message, shared = message } = occurrences[0]!.finding
  return { id, severity, message: shared, varies, occurrences, pages: new Set(occurrences.map(({ page }) => page)).size }
}

/** Sorts warnings before notes. */
export function bySeverity(a: Pick<Finding, 'severity'>, b: Pick<Finding, 'severity'>): number {
  return b.severity.localeCompare(a.severity)
}

/** The findings that pages share, warnings first and then the most widespread. */
export function sharedFindings(pages: Summary[]): Group[] {
  const all = pages.flatMap(page => page.findings.map(finding => ({ page, finding })))
  const equal = [...indexBy(all, sameText).values()].map(occurrences => group(occurrences, false))
  const single = equal.filter(({ pages }) => pages === 1).flatMap(({ occurrences }) => occurrences)
  const alike = [...indexBy(single, sameKind).values()].map(occurrences => group(occurrences, true))
  return [...equal.filter(({ pages }) => pages > 1), ...alike.filter(({ pages }) => pages >= MANY_PAGES)].sort((a, b) => bySeverity(a, b) || b.pages - a.pages)
}

/** The group of each finding that is in one. */
export function groupsByFinding(groups: Group[]): Map<Finding, Group> {
  return new Map(groups.flatMap(shared => shared.occurrences.map(({ finding }) => [finding, shared])))
}

/** Where a finding is, in the form that editors follow. */
export function placeText({ page, finding }: Occurrence): string {
  return `${page.name}:${finding.line}:${finding.column}`
}
