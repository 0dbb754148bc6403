import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as adapter from '@unhead/vue'
import * as headPlugins from '@unhead/vue/plugins'
import { createHead, renderSSRHead } from '@unhead/vue/server'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { root } from '../support/sources.js'
import { typeErrors } from '../support/typecheck.js'

const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(join(root, 'docs')).filter(name => name.endsWith('.md')).map(name => `docs/${name}`)]
const read = path => readFileSync(join(root, path), 'utf8')

// A comment just above a block names the example's file that it is from, or declares what the sample takes as given.
const blocks = pages.flatMap(page => [...read(page).matchAll(/^(?:<!-- ((?:(?!-->).)*?) -->\n+)?```(\w*)\n(.*?)^```$/gms)]
  .map(([, note = '', language, code], index) => ({ page, index, language, code, source: /^(?:examples|tests\/install\/apps)\//.test(note) && note, note })))

test('a sample that names a file of an example is a part of that file', () => {
  const flat = text => text.replace(/^[ \t]+/gm, '').trim()
  const quoted = blocks.filter(({ source }) => source)
  expect(quoted.length).toBeGreaterThan(0)
  expect(quoted.filter(({ source, code }) => !flat(read(source)).includes(flat(code))).map(({ page, source }) => `${page}: ${source}`)).toEqual([])
})

test('the other samples type-check against the built packages', () => {
  const folder = mkdtempSync(join(root, '.samples-'))
  try {
    const files = blocks.filter(({ language, source }) => !source && /^[jt]sx?$/.test(language)).map(({ page, index, language, code, note }) => {
      const file = join(folder, `${page.replace(/\W/g, '-')}-${index}.${language.endsWith('x') ? 'tsx' : 'ts'}`)
      writeFileSync(file, `${page.includes('solid') ? '/** @jsxImportSource solid-js */ ' : ''}${note.replaceAll('\n', '; ')}\n${code}\nexport {}\n`)
      return file
    })
    expect(files.length).toBeGreaterThan(0)
    // An augmentation reaches its whole program, where it could hide another sample's error.
    const augmenting = files.filter(file => /\bdeclare (?:module|global)\b/.test(readFileSync(file, 'utf8')))
    const programs = [files.filter(file => !augmenting.includes(file)), ...augmenting.map(file => [file])]
    const options = { built: true, jsx: 'react-jsx', noImplicitAny: false, noUncheckedIndexedAccess: false }
    expect(programs.flatMap(program => typeErrors(program, options))).toEqual([])
  }
  finally {
    rmSync(folder, { recursive: true })
  }
})

// A block under the comment "output", or "output of 2 samples", is what the samples before it give in a Vue app.
test.each(blocks.filter(({ note }) => note.startsWith('output')))('block $index of $page is what its samples give', (output) => {
  const end = blocks.indexOf(output)
  const samples = blocks.slice(end - (/\d+/.exec(output.note)?.[0] ?? 1), end).map(({ code }) => code.replace(/^import .*/gm, ''))
  const head = createHead({ disableDefaults: true })
  const scope = { ...adapter, ...headPlugins, head }
  const code = samples.map(sample => sample.replace('// createHead({ plugins })', 'plugins.forEach(plugin => head.use(plugin))')).join('\n')
  createSSRApp({}).use(head).runWithContext(() => new Function(...Object.keys(scope), code)(...Object.values(scope)))
  expect(renderSSRHead(head).headTags).toBe(output.code.trim())
})

test('links between pages lead to a file and a heading', () => {
  const anchorsOf = path => [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase().replace(/[^\w -]/g, '').replaceAll(' ', '-'))
  const broken = pages.flatMap(page => [...read(page).replace(/^```.*?^```$/gms, '').matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
  }).map(([link]) => `${page}: ${link}`))
  expect(broken).toEqual([])
})
