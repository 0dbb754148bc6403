import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from './sources.js'

/** The folder in which our package names mean the published packages. */
export const peersFolder = join(root, 'bench/peers')

/** Imports a published package, such as `unhead/server`, in place of ours. */
export function importPeer(specifier) {
  // Without this, Node would walk up to our own package, and a comparison with itself cannot fail.
  if (!existsSync(join(peersFolder, 'node_modules', /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0])))
    throw new Error(`${specifier} is not installed in bench/peers. Run "node scripts/install-peers.js".`)
  return import(pathToFileURL(createRequire(join(peersFolder, 'package.json')).resolve(specifier)).href)
}
