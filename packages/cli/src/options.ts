import { parseArgs } from 'node:util'
import { findBadSetting, RULES, type Settings } from 'unhead/internal'
import { OWN_RULES } from './rules'

/** The text of `--help`. */
export const USAGE = `Usage: unhead check <files, folders or URLs> [options]

Checks the <head> of each page, and the pages against each other.

Options:
  --json               Print the results as JSON
  --report <file>      Write an HTML report with search and share previews
  --remote-images      Let the report load share images from the web
  --rule <id=setting>  Set a rule to off, info or warn, or change its limit; repeatable
                       --rule missing-description=off --rule too-many-preloads=warn,max=10
  --site <url>         The address that the pages are published at (default: from their links)
  --timeout <seconds>  How long to wait for one URL (default: 15)
  -h, --help           Show this help
  -v, --version        Show the version

Exit status: 0 when clean, 1 on warnings, 2 on a wrong call or unreadable input.
`

/** What a call of `unhead check` asks for. */
export interface Options {
  inputs: string[]
  json: boolean
  report: string | undefined
  remoteImages: boolean
  rules: Settings
  site: string | undefined
  timeout: number
}

const FLAGS = {
  'json': { type: 'boolean', default: false },
  'report': { type: 'string' },
  'remote-images': { type: 'boolean', default: false },
  'rule': { type: 'string', multiple: true },
  'site': { type: 'string' },
  'timeout': { type: 'string', default: '15' },
  'help': { type: 'boolean', short: 'h' },
  'version': { type: 'boolean', short: 'v' },
} as const

function parseRule(text: string): [string, Settings[string]] {
  const [, id, severity, rest] = /^([\w-]+)=(\w+)((?:,\w+=[^,]+)*)$/.exec(text) ?? []
  if (!id) throw new Error(`Cannot read "--rule ${text}". Write it as missing-description=off or too-many-preloads=warn,max=10.`)
  const limits = [...rest!.matchAll(/,(\w+)=([^,]+)/g)].map(([, name, value]) => [name, Number(value)])
  return [id, [severity!, Object.fromEntries(limits)]]
}

function parseFlags(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS, allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  }
  catch (error) {
    throw new Error(`${(error as Error).message.split(/\.\s/)[0]}. Run "unhead --help" for the options.`, { cause: error })
  }
}

/** Reads the command line, and throws at a wrong call. */
export function parseOptions(args: string[]): Options | 'help' | 'version' {
  const { values, positionals: [command, ...inputs] } = parseFlags(args)
  if (values.help || command === 'help') return 'help'
  if (values.version) return 'version'
  if (command !== 'check') throw new Error(`${command ? `There is no command "${command}"` : 'No command was given'}. Run "unhead check <files, folders or URLs>", or "unhead --help".`)
  if (!inputs.length) throw new Error('There is nothing to check. Name files, folders or URLs, as in "unhead check dist".')

  const { json, report, site } = values
  const timeout = Number(values.timeout)
  if (!(timeout > 0 && timeout <= 86_400)) throw new Error(`Cannot wait "${values.timeout}" seconds. Give --timeout a number above 0, up to 86400.`)
  if (site !== undefined && !(/^https?:\/\//i.test(site) && URL.canParse(site))) throw new Error(`"${site}" is not a web address. Give --site one such as https://shop.example.`)
  if (report === '') throw new Error('The report has no name. Give --report a file such as report.html.')
  if (values['remote-images'] && !report) throw new Error('--remote-images only changes the report. Add --report <file>.')
  const rules = Object.fromEntries(values.rule?.map(parseRule) ?? [])
  const mistake = findBadSetting({ ...RULES, ...OWN_RULES }, rules)
  if (mistake) throw new Error(mistake)
  return { inputs, json, report, remoteImages: values['remote-images'], rules, site, timeout }
}
