import { fileURLToPath } from 'node:url'
import { sourceOf } from '../../scripts/build-config.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Matches our own package names, and captures the folder under `packages/` and the subpath. */
export const OWN_PACKAGE = /^(?:@unhead\/([\w-]+)|(unhead|zhead))(?:\/(.+))?$/

let isLazy = false

/** Runs a build in which imports lead where the build plugin's `lazyHead` points them. */
export async function withLazyHead(build) {
  isLazy = true
  return build().finally(() => isLazy = false)
}

const LAZY = { 'client': 'lazy', 'stream/client': 'lazy', 'index': 'lazy/composables' }

/** The source file for an import of one of our packages, so that tests need no build. The peers keep their own. */
export function findSource(specifier, importer = '') {
  const [, scoped, plain, subpath = 'index'] = OWN_PACKAGE.exec(specifier) ?? []
  if (!(scoped || plain) || importer.includes('/bench/peers/')) return
  const folder = `${root}packages/${scoped ?? plain}`
  return (isLazy && LAZY[subpath] && !/\/packages\/[^/]+\/src\//.test(importer) && sourceOf(folder, LAZY[subpath])) || sourceOf(folder, subpath)
}

/** `findSource` as a Vite plugin. */
export const sources = { name: 'sources', enforce: 'pre', resolveId: findSource }
