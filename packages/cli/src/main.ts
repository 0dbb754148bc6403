import manifest from '../package.json' with { type: 'json' }
import { check } from './check'
import { explainError } from './errors'
import { findSources, realPath } from './input/find'
import { type Options, parseOptions, USAGE } from './options'
import { toJson } from './output/json'
import { printError, toText } from './output/terminal'
import { totalsOf } from './output/totals'
import { isReplaceable, writeReport } from './report/write'
import { createRuleSet } from './rules'
import { expandSitemaps } from './sitemap/expand'
import type { Results, Source } from './types'

/** Leaves out the report of an earlier run, and refuses to write the new one over a page. */
function withoutReport(sources: Source[], report: string | undefined): Source[] {
  const path = report && realPath(report)
  const others = path ? sources.filter(({ name, folder }) => !folder || realPath(name) !== path) : sources
  if (others.length < sources.length && !isReplaceable(path!)) throw new Error(`The report would replace ${report}, one of the pages to check. Give --report another file.`)
  return others
}

async function runCheck(options: Options): Promise<number> {
  const { inputs, report, json } = options
  const results: Results = { pages: [], errors: [], skipped: [], notices: [] }
  const rules = createRuleSet(options.rules)
  const sources = withoutReport(findSources(inputs, results.errors), report)
  const located = await check(await expandSitemaps(sources, options, results), options, rules, results)
  if (!results.pages.length && !results.errors.length)
    results.errors.push({ source: inputs.join(', '), message: 'There is no whole page in it. Build the site first, or name its output folder.' })

  process.stdout.write(json ? toJson(results) : toText(results))
  for (const { source, message } of results.errors) printError(`Cannot check ${source}: ${message}`)
  if (report) {
    try {
      writeReport(report, results, located, rules, options)
      if (!json) process.stdout.write(`Wrote the report to ${report}.\n`)
    }
    catch (error) {
      printError(`Cannot write ${report}: ${explainError(error)}`)
      return 2
    }
  }
  const { warnings, errors } = totalsOf(results)
  return errors ? 2 : warnings ? 1 : 0
}

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return
  printError(`Cannot write the output: ${explainError(error)}`)
  process.exit(2)
})

try {
  const options = parseOptions(process.argv.slice(2))
  if (typeof options === 'string') process.stdout.write(options === 'help' ? USAGE : `${manifest.version}\n`)
  else process.exitCode = await runCheck(options)
}
catch (error) {
  printError(error instanceof Error ? error.message : String(error))
  process.exitCode = 2
}
