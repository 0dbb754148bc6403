import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { peersFolder } from '../tests/support/peers.js'
import { root } from '../tests/support/sources.js'

/** Who takes part in a row: ours first, then the published package, then the row's own others. */
export function sidesOf(others = []) {
  return [
    { name: 'ours', folder: root },
    { name: 'Unhead', folder: peersFolder },
    ...others.map(name => ({ name, folder: peersFolder, other: name })),
  ]
}

/** Bundles a file of rows with the packages installed in `folder`. For Node those stay outside, as on a real server. */
export async function bundleRows(file, folder, options) {
  const packages = {
    name: 'packages',
    setup: bundler => bundler.onResolve({ filter: /^[@a-z][^:]*$/ }, async ({ path, kind, importer }) => {
      if (kind === 'entry-point' || !importer.startsWith(import.meta.dirname) || importer.startsWith(peersFolder)) return
      // Only the peers have Helmet, and our side never calls it.
      const found = await bundler.resolve(path, { kind, resolveDir: path === 'react-helmet-async' ? peersFolder : folder })
      if (found.errors.length) return found
      if (folder === peersFolder && !found.path.startsWith(join(folder, 'node_modules'))) throw new Error(`${path} is not installed in bench/peers.`)
      return options.platform === 'node' ? { path: pathToFileURL(found.path).href, external: true } : found
    }),
  }
  // What a page imports dynamically is no part of its first load.
  const chunks = { name: 'chunks', setup: bundler => bundler.onResolve({ filter: /^\./ }, ({ path, kind }) => kind === 'dynamic-import' ? { path, external: true } : undefined) }
  // The root's tsconfig would lead our package names to their sources.
  const { outputFiles } = await build({ entryPoints: [file], bundle: true, write: false, logLevel: 'error', tsconfigRaw: {}, plugins: [packages, ...options.platform === 'node' ? [] : [chunks]], ...options })
  return outputFiles[0].text
}
