// The devtools panel. This folder runs in the browser, and only reads the page's heads: it adds no hook to them.
import type { DevServer } from './editor'
import { createPanel } from './panel'
import { forgetServedPage } from './tabs/served'
import { watchPage } from './watch'

export { noteInit, noteInput, noteRules, noteScript } from './notes'

/** Shows the button, and keeps it and the panel up to date. `hot` is what Vite gives a module as `import.meta.hot`. */
export function start(server: DevServer, hot: { on: (event: string, listener: () => void) => void }): void {
  let refresh: (() => void) | undefined
  watchPage(() => (refresh ??= createPanel(server))())
  hot.on('vite:afterUpdate', () => {
    forgetServedPage()
    refresh?.()
  })
}
