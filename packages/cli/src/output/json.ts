import type { Results } from '../types'
import { totalsOf } from './totals'

/** The results as `--json` prints them. */
export function toJson(results: Results): string {
  const pages = results.pages.map(({ name, url, title, description, canonical, noindex, findings }) => ({
    source: name,
    url,
    title: title?.text ?? null,
    description: description?.text ?? null,
    canonical: canonical?.text ?? null,
    noindex,
    findings: findings.map(({ id, severity, message, line, column }) => ({ id, severity, message, line, column })),
  }))
  const { errors, skipped, notices } = results
  return `${JSON.stringify({ summary: totalsOf(results), pages, errors, skipped, notices }, null, 2)}\n`
}
