import { build } from 'vite'
import { sources } from '../../support/sources.js'

/** A file as one ES module for the browser, compiled by `plugin` against the Solid that `root` sees. */
export async function buildForBrowser(file, { root, plugin, mode }) {
  const isDevelopment = mode === 'development'
  // Solid 2's plugin would give each `import()` outside node_modules a chunk, and so the lazy head's engine too.
  const compiler = [plugin({ ssr: true, dev: isDevelopment })].flat(Infinity).map(part => part?.moduleParsed ? { ...part, moduleParsed: undefined } : part)
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    root,
    mode,
    plugins: [sources, compiler],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    resolve: { dedupe: ['solid-js', '@solidjs/web'], conditions: ['browser', mode] },
    build: { write: false, minify: false, lib: { entry: file, formats: ['es'] }, rolldownOptions: { output: { codeSplitting: false } } },
  })
  return output[0].code
}
