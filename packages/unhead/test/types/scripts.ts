import { useScript } from 'unhead'
import { createHead } from 'unhead/client'
import type { UseScriptStatus } from 'unhead/scripts'
import { createScriptTriggerTimeout } from 'unhead/scripts/triggers'

interface Stats {
  track: (name: string) => number
  queue: string[]
}
declare const stats: Stats | undefined
const head = createHead()

const found = useScript(head, { src: '/a.js', async: true, onload: event => event.type }, { use: () => stats, trigger: createScriptTriggerTimeout({ timeout: 1 }) })
found.onLoaded(api => api.track('a').toFixed())
found.proxy.queue.push('a')
export const status: UseScriptStatus = found.status
// @ts-expect-error A queued call has no result.
found.proxy.track('a').toFixed()
// @ts-expect-error The arguments are checked.
found.proxy.track(1)
// @ts-expect-error Only a scope can be disposed.
found.dispose()
// @ts-expect-error There is no such trigger.
useScript(head, '/a.js', { trigger: 'idle' })
// @ts-expect-error A loader needs a key.
useScript(head, { loader: () => ({}) })

useScript<Stats>(head, '/a.js', { scope: true }).dispose()
useScript(head, '/a.js').onLoaded(api => api.anything?.('a'))
useScript(head, { key: 'a', loader: async () => stats! }).proxy.track('a')
useScript(head, '/a.js', { resolve: ({ waitFor }) => waitFor<Stats>(resolve => void resolve(stats!)) }).proxy.track('a')
useScript(head, '/a.js', { resolve: ({ waitFor }) => waitFor(resolve => resolve(stats!)) }).onLoaded(api => api.track('a').toFixed())
