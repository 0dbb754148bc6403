import { readFile } from 'node:fs/promises'
import { compile, compileModule } from 'svelte/compiler'
import { bundle } from '../../support/bundle.js'
import { findSource, OWN_PACKAGE } from '../../support/sources.js'

/** Bundles a module and its Svelte files for the browser, against our sources, with Svelte's development checks. */
export function bundleSvelte(file, compilerOptions) {
  function setup(bundler) {
    bundler.onResolve({ filter: OWN_PACKAGE }, ({ path, importer }) => ({ path: findSource(path, importer) }))
    bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, async ({ path }) => {
      const compiler = path.endsWith('.js') ? compileModule : compile
      return { contents: compiler(await readFile(path, 'utf8'), { filename: path, dev: true, ...compilerOptions }).js.code }
    })
  }
  return bundle(`export * from ${JSON.stringify(file)}`, { conditions: ['development'], plugins: [{ name: 'svelte', setup }] })
}
