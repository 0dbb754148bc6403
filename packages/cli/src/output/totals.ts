import type { Finding, Results } from '../types'

/** How many findings have a severity. */
export function countOf(findings: Finding[], severity: Finding['severity']): number {
  return findings.filter(finding => finding.severity === severity).length
}

/** The figures of a run. */
export function totalsOf({ pages, errors }: Results): Record<'pages' | 'warnings' | 'notes' | 'errors', number> {
  const findings = pages.flatMap(page => page.findings)
  return { pages: pages.length, warnings: countOf(findings, 'warn'), notes: countOf(findings, 'info'), errors: errors.length }
}

/** A number with its noun, such as "1,200 pages". */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}
