import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { sourceOf } from '../../scripts/build-config.js'
import { packages } from '../../scripts/packages.js'

/** The values that each file exports, with every `export *` followed through the built packages. */
async function exportsOf(entryPoints) {
  const external = packages.flatMap(({ manifest }) => Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })).filter(name => !name.includes('unhead'))
  const { metafile } = await build({ entryPoints, external, bundle: true, splitting: true, format: 'esm', platform: 'node', outdir: 'out', write: false, metafile: true, tsconfigRaw: {}, logLevel: 'error' })
  return Object.fromEntries(Object.keys(entryPoints).map(name => [name, metafile.outputs[`out/${name}.js`].exports.toSorted()]))
}

// The other tests import the sources, and the declarations are built apart from the code.
test('each built entry point has every value that its source exports', async () => {
  const files = locate => Object.fromEntries(packages.flatMap(({ path, entries }) => entries.map(entry => [entry.name, locate(path, entry)])))
  const built = await exportsOf(files((path, { file }) => join(path, file)))
  expect(built).toEqual(await exportsOf(files((path, { subpath }) => sourceOf(path, subpath === '.' ? 'index' : subpath))))
  expect(built['@unhead/vue/utils']).toContain('resolveTags')
})

test('importing the core or schema.org runs nothing, so a bundle holds only what it uses', async () => {
  // Without the packages' own promise, the bundler has to prove each statement harmless.
  const distrust = {
    name: 'distrust',
    setup: bundler => bundler.onResolve({ filter: /./ }, ({ path, resolveDir, kind }) => path.startsWith('.') && kind !== 'dynamic-import'
      ? { path: resolve(resolveDir, path), sideEffects: true }
      : { path, external: true, sideEffects: false }),
  }
  const left = {}
  for (const { path, entries } of packages.filter(({ folder }) => folder === 'unhead' || folder === 'schema-org')) {
    // Whoever imports the streaming runtime wants all of it.
    for (const { name, file } of entries.filter(({ subpath }) => subpath !== './stream/iife')) {
      const { outputFiles } = await build({ stdin: { contents: `import '${file}'`, resolveDir: path }, bundle: true, write: false, minify: true, format: 'esm', plugins: [distrust], tsconfigRaw: {} })
      const code = outputFiles[0].text.replace(/import[^;]*;/g, '').trim()
      if (code) left[name] = code.slice(0, 300)
    }
  }
  expect(left).toEqual({})
})

test('the entry points that `lazyHead` leads to export every value of those that they replace', async () => {
  const replaced = { './client': './lazy', './stream/client': './lazy', '.': './lazy/composables' }
  const pairs = packages.flatMap(({ manifest, entries }) => entries.filter(({ subpath }) => manifest.exports['./client'] && replaced[subpath] && (subpath !== '.' || manifest.name !== 'unhead'))
    .map(({ name, subpath }) => [name, manifest.name + replaced[subpath].slice(1)]))
  const names = await exportsOf(Object.fromEntries(pairs.flat().map(name => [name, fileURLToPath(import.meta.resolve(name))])))
  expect(pairs.length).toBeGreaterThan(10)
  expect(pairs.flatMap(([eager, lazy]) => names[eager].filter(name => !names[lazy].includes(name)).map(name => `${lazy} lacks ${name}`))).toEqual([])
})
