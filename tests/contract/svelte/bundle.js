import { readFile } from 'node:fs/promises'
import { compile, compileModule, VERSION } from 'svelte/compiler'
import { bundle } from '../../support/bundle.js'
import { findSource, OWN_PACKAGE } from '../../support/sources.js'

/** Whether the installed Svelte can await in markup, on both sides. */
const canAwait = Number(VERSION.split('.')[1]) >= 39

/** Compiles a component or a module with runes. For a Svelte that cannot await, the driver's nodes do not wait. */
export function compileSvelte(source, filename, { experimental, ...options }) {
  const compiler = filename.endsWith('.js') ? compileModule : compile
  if (canAwait) return compiler(source, { filename, experimental, ...options }).js.code
  return compiler(source.replace('await pending.then(() => node)', 'node'), { filename, ...options }).js.code
}

/** Bundles a module and its Svelte files for the browser, against our sources, with Svelte's development checks. */
export function bundleSvelte(file, compilerOptions) {
  function setup(bundler) {
    bundler.onResolve({ filter: OWN_PACKAGE }, ({ path, importer }) => ({ path: findSource(path, importer) }))
    bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, async ({ path }) => {
      return { contents: compileSvelte(await readFile(path, 'utf8'), path, { dev: true, ...compilerOptions }) }
    })
  }
  return bundle(`export * from ${JSON.stringify(file)}`, { conditions: ['development'], plugins: [{ name: 'svelte', setup }] })
}
