import { closeSync, existsSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { markup, type Markup, PREVIEW_STYLE } from 'unhead/internal'
import manifest from '../../package.json' with { type: 'json' }
import type { Options } from '../options'
import { groupsByFinding, sharedFindings } from '../output/groups'
import { countOf, plural, totalsOf } from '../output/totals'
import { type RuleSet, titleOf } from '../rules'
import type { Located } from '../site/locate'
import type { Results } from '../types'
import { errorSection, passedSection, sharedSection } from './findings'
import { createPictures } from './images'
import { pageSection } from './page'
import { STYLE } from './style'

const OPENING = '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="generator" content="unhead check">'

interface Filter {
  id: string
  label: string
  tone: string
  pages: number
}

/** Whether a file is a report of an earlier run, or has nothing in it to lose. */
export function isReplaceable(path: string): boolean {
  if (!existsSync(path)) return true
  const file = openSync(path, 'r')
  const start = Buffer.alloc(OPENING.length)
  const length = readSync(file, start)
  closeSync(file)
  return !length || start.toString() === OPENING
}

function filtersOf({ pages }: Results): [general: Filter[], byRule: Filter[]] {
  const byRule = new Map<string, Filter>()
  for (const { findings } of pages) {
    for (const [id, tone] of new Map(findings.map(({ id, severity }) => [id, severity])))
      byRule.set(id, { id, label: titleOf(id), tone, pages: (byRule.get(id)?.pages ?? 0) + 1 })
  }
  const warned = pages.filter(({ findings }) => countOf(findings, 'warn')).length
  const general = [
    { id: 'all', label: 'All pages', tone: '', pages: pages.length },
    { id: 'warned', label: 'With warnings', tone: 'warn', pages: warned },
    { id: 'clean', label: 'Clean', tone: 'good', pages: pages.length - warned },
  ]
  return [general.filter(filter => filter.pages), [...byRule.values()].sort((a, b) => b.tone.localeCompare(a.tone) || b.pages - a.pages)]
}

function choice({ id, label, tone, pages }: Filter): Markup {
  return markup`<label class="${tone}"><input type="radio" name="show" id="${id}"${id === 'all' && ' checked'}>${label} <span>${pages.toLocaleString('en')}</span></label>`
}

function opening(results: Results, { inputs, remoteImages }: Options): Markup {
  const { pages, warnings, notes, errors } = totalsOf(results)
  const [general, byRule] = filtersOf(results)
  // The filters are CSS, so the policy can forbid every script.
  const hiding = [...general.slice(1), ...byRule].map(({ id }) => `nav:has(#${id}:checked) + main [data-filters]:not([data-filters~="${id}"], :target, :has(:target)) { display: none }`)
  const now = new Date().toISOString()
  const figure = (name: string, count: number, tone: string): Markup => markup`<div class="${count > 0 && tone}"><dt>${name}</dt><dd>${count.toLocaleString('en')}</dd></div>`
  return markup`${{ html: OPENING }}
    <meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:${remoteImages && ' http: https:'}; base-uri 'none'">
    <meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex"><link rel="icon" href="data:,">
    <title>Head report: ${plural(warnings, 'warning')} in ${plural(pages, 'page')}</title>
    <style>${{ html: STYLE + PREVIEW_STYLE + hiding.join('\n') }}</style></head><body>
    <header><div><h1>Head report</h1><p>${inputs.slice(0, 3).join(', ')}${inputs.length > 3 && ` and ${inputs.length - 3} more`}</p>
      <p><time datetime="${now}">${now.slice(0, 16).replace('T', ' ')} UTC</time> · unhead check ${manifest.version}</p></div>
      <dl>${figure('Pages', pages, '')}${figure('Warnings', warnings, 'warn')}${figure('Notes', notes, 'info')}${errors > 0 && figure('Errors', errors, 'bad')}</dl></header>
    <nav><fieldset><legend>Show</legend>${general.map(choice)}${byRule.length > 0 && markup`<hr>`}${byRule.map(choice)}</fieldset></nav>
    <main>`
}

/** Writes the report as one file that needs no other, page by page, with the most warnings first. */
export function writeReport(path: string, results: Results, located: Located[], rules: RuleSet, options: Options): void {
  const pictureOf = createPictures(options.remoteImages)
  const groups = sharedFindings(results.pages)
  const byFinding = groupsByFinding(groups)
  const anchors = new Map<object, string>([...results.pages.map((page, index) => [page, `page-${index + 1}`] as const), ...groups.map((group, index) => [group, `finding-${index + 1}`] as const)])
  const anchorOf = (target: object): string => anchors.get(target)!
  const byFindings = (severity: 'warn' | 'info', a: Located, b: Located): number => countOf(b.page.findings, severity) - countOf(a.page.findings, severity)
  mkdirSync(dirname(path), { recursive: true })
  const file = openSync(path, 'w')
  try {
    writeFileSync(file, markup`${opening(results, options)}${errorSection(results)}${passedSection(results, rules)}${sharedSection(groups, anchorOf)}`.html)
    for (const page of located.toSorted((a, b) => byFindings('warn', a, b) || byFindings('info', a, b)))
      writeFileSync(file, pageSection(page, pictureOf(page), byFinding, anchorOf).html)
    writeFileSync(file, '</main></body></html>\n')
  }
  finally {
    closeSync(file)
  }
}
