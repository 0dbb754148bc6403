import { readFile } from 'node:fs/promises'
import type { UnheadPluginOptions } from 'unhead/build'
import type { UnpluginOptions } from 'unplugin'
import { showsPanel } from './options'
import { PANEL } from './packages'
import type { DevServer } from './panel/editor'

const RESOLVED = `\0${PANEL}`
const VITE_CLIENT = /vite\/dist\/client\/client\.mjs(?:\?|$)/

/**
 * A Vite plugin that starts the panel from Vite's own client, which every page of a dev server loads, whoever renders
 * its HTML. The panel is one file with no imports, so it gives Vite no new dependency to bundle and reload for.
 */
export function servePanel(options: UnheadPluginOptions): UnpluginOptions {
  let server: DevServer | undefined
  return {
    name: 'unhead:devtools',
    vite: {
      apply: 'serve',
      configResolved: ({ root, base, mode }) => void (server = showsPanel(options, mode) ? { root, base } : undefined),
      resolveId: { filter: { id: /virtual:unhead-devtools/ }, handler: id => id === PANEL ? RESOLVED : undefined },
      load: {
        filter: { id: /virtual:unhead-devtools/ },
        handler: async id => id === RESOLVED ? { code: await readFile(new URL('../dist/panel.js', import.meta.url), 'utf8'), map: { mappings: '' } } : undefined,
      },
      transform: {
        filter: { id: VITE_CLIENT },
        handler(code, id) {
          // An app may have the plugin twice, and a worker loads the client too.
          if (!server || !VITE_CLIENT.test(id) || code.includes(PANEL)) return
          const start = `panel => panel.start(${JSON.stringify(server)}, createHotContext('${PANEL}'))`
          return { code: `${code}\nif (globalThis.document) import('${PANEL}').then(${start})\n`, map: null }
        },
      },
    },
  }
}
