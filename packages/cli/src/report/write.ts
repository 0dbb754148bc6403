import { closeSync, existsSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { markup, type Markup, PREVIEW_STYLE } from 'unhead/internal'
import type { Options } from '../options'
import { countOf, plural, totalsOf } from '../output/totals'
import type { Located } from '../site/locate'
import type { Results } from '../types'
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
      byRule.set(id, { id, label: id, tone, pages: (byRule.get(id)?.pages ?? 0) + 1 })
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

function errorSection({ errors }: Results): Markup | false {
  return errors.length > 0 && markup`<section class="bad"><header><h2>Not checked</h2><span class="badge">${plural(errors.length, 'error')}</span></header>
    <ul class="findings">${errors.map(({ source, message }) => markup`<li><p class="about"><code>${source}</code></p><p>${message}</p></li>`)}</ul></section>`
}

function opening(results: Results, { inputs, remoteImages }: Options): Markup {
  const { pages, warnings, notes, errors } = totalsOf(results)
  const [general, byRule] = filtersOf(results)
  // The filters are CSS, so the policy can forbid every script.
  const hiding = [...general.slice(1), ...byRule].map(({ id }) => `nav:has(#${id}:checked) + main article:not([data-filters~="${id}"]) { display: none }`)
  const figure = (name: string, count: number, tone: string): Markup => markup`<div class="${count > 0 && tone}"><dt>${name}</dt><dd>${count.toLocaleString('en')}</dd></div>`
  return markup`${{ html: OPENING }}
    <meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:${remoteImages && ' http: https:'}; base-uri 'none'">
    <meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex"><link rel="icon" href="data:,">
    <title>Head report: ${plural(warnings, 'warning')} in ${plural(pages, 'page')}</title>
    <style>${{ html: STYLE + PREVIEW_STYLE + hiding.join('\n') }}</style></head><body>
    <header><div><h1>Head report</h1><p>${inputs.slice(0, 3).join(', ')}${inputs.length > 3 && ` and ${inputs.length - 3} more`}</p></div>
      <dl>${figure('Pages', pages, '')}${figure('Warnings', warnings, 'warn')}${figure('Notes', notes, 'info')}${errors > 0 && figure('Errors', errors, 'bad')}</dl></header>
    <nav><fieldset><legend>Show</legend>${general.map(choice)}${byRule.length > 0 && markup`<hr>`}${byRule.map(choice)}</fieldset></nav>
    <main>${errorSection(results)}`
}

/** Writes the report as one file that needs no other, page by page, with the most warnings first. */
export function writeReport(path: string, results: Results, located: Located[], options: Options): void {
  const pictureOf = createPictures(options.remoteImages)
  mkdirSync(dirname(path), { recursive: true })
  const file = openSync(path, 'w')
  try {
    writeFileSync(file, opening(results, options).html)
    for (const page of located.toSorted((a, b) => countOf(b.page.findings, 'warn') - countOf(a.page.findings, 'warn')))
      writeFileSync(file, pageSection(page, pictureOf(page)).html)
    writeFileSync(file, '</main></body></html>\n')
  }
  finally {
    closeSync(file)
  }
}
