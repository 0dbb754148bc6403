import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { packages, rootExports } from '../../scripts/packages.js'
import { root } from '../support/sources.js'

const INTERNAL = ['unhead/adapter', 'unhead/build', 'unhead/internal']

test('each entry point exports what it has promised', async () => {
  const entries = packages.flatMap(({ path, entries }) => entries.map(({ name, file }) => ({ name, file: join(path, file.replace(/js$/, 'd.ts')) })))
    .filter(({ name }) => !INTERNAL.includes(name) && !name.endsWith('/lazy/composables'))
  const program = ts.createProgram(entries.map(({ file }) => file), { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] })
  const checker = program.getTypeChecker()
  const isValue = symbol => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value
  const text = entries.map(({ name, file }) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    const list = (label, wanted) => symbols.filter(symbol => !!isValue(symbol) === wanted).map(symbol => symbol.name).sort().join(' ').replace(/^(?=.)/, `\n  ${label}: `)
    return `${name}${list('values', true)}${list('types', false)}\n`
  })
  // A name may be added here, and never taken away.
  await expect(text.join('')).toMatchFileSnapshot('exports.txt')
})

test('the root exports what the packages do, for an install from git', () => {
  expect(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports, 'Run "node scripts/write-exports.js".').toEqual(rootExports())
})

test('the packages share one version and pin each other, and the core depends on nothing', () => {
  // A pin on the optional build plugin would fail the install of an app that has the registry's. Its loader checks the version.
  const names = packages.map(({ manifest }) => manifest.name).filter(name => name !== '@unhead/bundler')
  const versions = packages.flatMap(({ manifest: { version, dependencies, peerDependencies } }) =>
    [version, ...Object.entries({ ...dependencies, ...peerDependencies }).filter(([name]) => names.includes(name)).map(([, range]) => range)])
  expect(new Set(versions)).toEqual(new Set(['3.900.0']))
  expect(packages.find(({ folder }) => folder === 'unhead').manifest.dependencies).toBeUndefined()
})
