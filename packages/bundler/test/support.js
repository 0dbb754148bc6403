import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Unhead } from '@unhead/bundler'
import { rollup } from 'rollup'
import { build } from 'vite'
import { afterAll } from 'vitest'
import { sources } from '../../../tests/support/sources.js'

const folders = []
afterAll(() => folders.forEach(folder => rmSync(folder, { recursive: true, force: true })))

/** Writes an app into a folder from which the frameworks can be imported. */
export function writeApp(files) {
  const root = mkdtempSync(fileURLToPath(new URL('../.samples-', import.meta.url)))
  folders.push(root)
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  return root
}

/** Builds `main.js` with Vite against our sources, and gives the files. `options` of `false` leaves the plugin out. */
export async function viteBuild(root, options, { plugins = [], input = 'main.js', format = 'es', external, base, ...settings } = {}) {
  const { output } = await build({
    root,
    base,
    configFile: false,
    logLevel: 'silent',
    // The plugin comes first, to show that its place in the list does not matter.
    plugins: [options && Unhead(options).vite(), !external && sources, plugins],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, minify: false, ...settings, rollupOptions: { input: join(root, input), external, output: { format }, preserveEntrySignatures: 'allow-extension' } },
  })
  return output
}

/** What Rollup makes of one module, whose imports stay imports. */
export async function compile(code, options, onwarn = () => {}) {
  const app = { name: 'app', resolveId: (id, importer) => importer ? false : id, load: () => code }
  const bundle = await rollup({ input: '/app/main.js', plugins: [app, options && Unhead(options).rollup()], treeshake: false, onwarn })
  return (await bundle.generate({})).output[0].code
}
