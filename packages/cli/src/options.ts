import { validateHeaderName, validateHeaderValue } from 'node:http'
import { parseArgs } from 'node:util'
import { findBadSetting, RULES, type Settings } from 'unhead/internal'
import { type Input, isUrl, parseInput, withoutLogin } from './input/address'
import type { Client } from './input/http'
import { OWN_RULES } from './rules'

/** The text of `--help`. */
export const USAGE = `Usage: unhead check <files, folders or URLs> [options]

Checks the <head> of each page, and the pages against each other.
The URL of a sitemap stands for the pages that it lists.

Options:
  --sitemap            Check the whole site of each URL, from its sitemap
  --max-pages <count>  How many pages to take from sitemaps (default: 500)
  -H, --header <text>  Send "Name: value" to the origins of the given URLs; repeatable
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
export interface Options extends Client {
  /** Paths, and URLs without their logins. */
  inputs: string[]
  sitemap: boolean
  maxPages: number
  json: boolean
  report: string | undefined
  remoteImages: boolean
  rules: Settings
  site: string | undefined
}

const FLAGS = {
  'sitemap': { type: 'boolean', default: false },
  'max-pages': { type: 'string', default: '500' },
  'header': { type: 'string', short: 'H', multiple: true },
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

function isHeader(name: string, value: string): boolean {
  try {
    validateHeaderName(name)
    validateHeaderValue(name, value)
    return !!value
  }
  catch {
    return false
  }
}

/** The headers for each origin among the inputs. No error repeats a header, which may be a secret. */
function headersByOrigin(inputs: Input[], lines: string[]): Client['headers'] {
  const common = new Map<string, string[]>()
  for (const [index, line] of lines.entries()) {
    const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(line)?.map(part => part.trim()) ?? []
    if (!isHeader(name, value)) throw new Error(`Cannot read --header number ${index + 1}. Write it as "Name: value", in quotes and on one line.`)
    common.set(name.toLowerCase(), [...common.get(name.toLowerCase()) ?? [], value])
  }
  const logins = new Map<string, string | undefined>()
  for (const { name, authorization } of inputs.filter(({ name }) => isUrl(name) && URL.canParse(name))) {
    const { origin } = new URL(name)
    const known = logins.get(origin) ?? authorization
    if (authorization && authorization !== known) throw new Error(`There are two logins for ${origin}. Check with each in a run of its own.`)
    logins.set(origin, known)
  }
  const headers = Object.fromEntries([...common].map(([name, values]) => [name, values.join(name === 'cookie' ? '; ' : ', ')]))
  return new Map([...logins].map(([origin, authorization]) => [origin, authorization ? { ...headers, authorization } : headers]))
}

function readOptions(args: string[]): Options | 'help' | 'version' {
  const { values, positionals: [command, ...given] } = parseFlags(args)
  if (values.help || command === 'help') return 'help'
  if (values.version) return 'version'
  if (command !== 'check') throw new Error(`${command ? `There is no command "${command}"` : 'No command was given'}. Run "unhead check <files, folders or URLs>", or "unhead --help".`)
  if (!given.length) throw new Error('There is nothing to check. Name files, folders or URLs, as in "unhead check dist".')

  const { json, report, sitemap, header = [] } = values
  const site = values.site && withoutLogin(values.site)
  const inputs = given.map(parseInput)
  const headers = headersByOrigin(inputs, header)
  if (!headers.size && (sitemap || header.length)) throw new Error(`${sitemap ? '--sitemap' : '--header'} needs a URL. Give one such as https://shop.example.`)
  const maxPages = Number(values['max-pages'])
  if (!(Number.isInteger(maxPages) && maxPages > 0)) throw new Error(`Cannot check "${values['max-pages']}" pages. Give --max-pages a whole number above 0.`)
  const timeout = Number(values.timeout)
  if (!(timeout > 0 && timeout <= 86_400)) throw new Error(`Cannot wait "${values.timeout}" seconds. Give --timeout a number above 0, up to 86400.`)
  if (site !== undefined && !(/^https?:\/\//i.test(site) && URL.canParse(site))) throw new Error(`"${site}" is not a web address. Give --site one such as https://shop.example.`)
  if (report === '' || isUrl(withoutLogin(report ?? ''))) throw new Error('The report has no file name. Give --report a file such as report.html.')
  if (values['remote-images'] && !report) throw new Error('--remote-images only changes the report. Add --report <file>.')
  const rules = Object.fromEntries(values.rule?.map(parseRule) ?? [])
  const mistake = findBadSetting({ ...RULES, ...OWN_RULES }, rules)
  if (mistake) throw new Error(mistake)
  return { inputs: inputs.map(({ name }) => name), sitemap, maxPages, headers, json, report, remoteImages: values['remote-images'], rules, site, timeout }
}

/** Reads the command line, and throws at a wrong call. */
export function parseOptions(args: string[]): Options | 'help' | 'version' {
  try {
    return readOptions(args)
  }
  catch (error) {
    // A URL with a login may have landed in the place of a command or of an option's value.
    const failure = error as Error
    for (const value of args.map(arg => arg.replace(/^--[\w-]+=/, '')).filter(value => value.includes('@'))) failure.message = failure.message.split(value).join(withoutLogin(value))
    throw failure
  }
}
