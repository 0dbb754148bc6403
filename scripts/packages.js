import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const packagesFolder = fileURLToPath(new URL('../packages', import.meta.url))

/** Our packages: the name of each one's folder, its path, its manifest, and its entry points by import name. */
export const packages = readdirSync(packagesFolder).map((folder) => {
  const path = join(packagesFolder, folder)
  const manifest = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'))
  const entries = Object.entries(manifest.exports).filter(([subpath]) => !subpath.endsWith('.json'))
  return { folder, path, manifest, entries: entries.map(([subpath, target]) => ({ name: manifest.name + subpath.slice(1), subpath, file: target.default ?? target })) }
})

/** An install from git gets only the root package, so that one stands in for `unhead` and has the others as subpaths. */
export function rootExports() {
  return Object.fromEntries([
    ...packages.flatMap(({ folder, entries }) => entries.map(({ subpath, file }) => [
      folder === 'unhead' ? subpath : `./${folder}${subpath.slice(1)}`,
      `./packages/${folder}${file.slice(1)}`,
    ])),
    ['./package.json', './package.json'],
  ].sort(([a], [b]) => a < b ? -1 : 1))
}
