import { build } from 'esbuild'
import { findSource, OWN_PACKAGE, root } from './sources.js'

/** `findSource` as an esbuild plugin. */
export const sourcesPlugin = {
  name: 'sources',
  setup: bundler => bundler.onResolve({ filter: OWN_PACKAGE }, ({ path, importer }) => {
    const file = findSource(path, importer)
    return file && { path: file, sideEffects: false }
  }),
}

/** Bundles a module's text for the browser, against our sources. Other options go to esbuild. */
export async function bundle(contents, { mode = 'development', resolveDir = root, ...options } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
    format: 'esm',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [sourcesPlugin],
    ...options,
  })
  return outputFiles[0].text
}
