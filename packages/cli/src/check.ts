import { explainError } from './errors'
import { readSource } from './input/read'
import type { Options } from './options'
import { createProgress } from './output/terminal'
import { summarize } from './page/summarize'
import type { RuleSet } from './rules'
import { comparePages } from './site/compare'
import { locate, type Located } from './site/locate'
import { checkListing } from './sitemap/rules'
import type { Results, Source, Summary } from './types'

/** As many as a browser opens to one host. */
const CONNECTIONS = 6

/** Checks the pages one by one and then against each other, and fills in `results`. One that fails does not stop the rest. */
export async function check(sources: Source[], options: Options, rules: RuleSet, results: Results): Promise<Located[]> {
  const progress = createProgress(sources.length)
  const outcomes: (Summary | string | undefined)[] = sources.map(() => undefined)

  async function work(queue: IterableIterator<[number, Source]>): Promise<void> {
    for (const [index, source] of queue) {
      try {
        const content = await readSource(source, options)
        outcomes[index] = content && summarize(source, content, rules)
      }
      catch (error) {
        outcomes[index] = explainError(error)
      }
      progress.step()
    }
  }
  // Files go first and alone: reading them never yields, which would run down the timeouts of the requests.
  await work([...sources.entries()].filter(([, { folder }]) => folder).values())
  const urls = [...sources.entries()].filter(([, { folder }]) => !folder).values()
  await Promise.all(Array.from({ length: CONNECTIONS }, () => work(urls)))
  progress.end()

  for (const [index, outcome] of outcomes.entries()) {
    const { name } = sources[index]!
    if (!outcome) results.skipped.push(name)
    else if (typeof outcome === 'string') results.errors.push({ source: name, message: outcome })
    else results.pages.push(outcome)
  }
  const located = locate(results.pages, options.site)
  comparePages(located, rules)
  for (const page of results.pages) {
    checkListing(page, rules)
    page.findings.sort((a, b) => a.line - b.line || a.column - b.column)
  }
  return located
}
