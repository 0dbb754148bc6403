import type { UnpluginOptions } from 'unplugin'
import { packageOf } from './packages'

const PLAIN = '\0unhead/plain-import.js'

/**
 * A Vite plugin that lets the lazy head import its engine plainly. Vite wraps each `import()` in a helper that preloads
 * styles. The engine has none, and the helper would be a third of our first load.
 */
export function importEnginePlainly(): UnpluginOptions {
  return {
    name: 'unhead:plain-import',
    vite: {
      apply: 'build',
      resolveId: {
        order: 'pre',
        filter: { id: /vite\/preload-helper/ },
        handler: (id, importer) => id.includes('vite/preload-helper') && importer && packageOf(importer) ? PLAIN : undefined,
      },
      load: {
        filter: { id: /unhead\/plain-import/ },
        handler: id => id === PLAIN ? 'export const __vitePreload = load => load()' : undefined,
      },
    },
  }
}
