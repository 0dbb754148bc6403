import type { Results } from '../types'
import { totalsOf } from './totals'

/** The results as `--json` prints them. */
export function toJson(results: Results): string {
  const pages = results.pages.map(({ name, url, title, description, canonical, noindex, findings }) => (
    { source: name, url, title: title?.text ?? null, description: description?.text ?? null, canonical: canonical?.text ?? null, noindex, findings }
  ))
  return `${JSON.stringify({ summary: totalsOf(results), pages, errors: results.errors, skipped: results.skipped }, null, 2)}\n`
}
