// Runs in the browser: what a client test is handed, beside the driver's exports.
import { PromisesPlugin } from 'unhead/plugins'
import * as trees from './trees.js'

const task = () => new Promise(resolve => setTimeout(resolve))
const frame = () => new Promise(resolve => requestAnimationFrame(resolve))

async function until(condition) {
  for (const start = Date.now(); !condition(); await task())
    if (Date.now() - start > 20_000) throw new Error(`Never true: ${condition}\n${document.head.innerHTML}`)
}

/** Lets whatever is scheduled run, before a test says that something did not happen. */
async function idle() {
  for (const step of [task, frame, task, frame, task]) await step()
}

/** Lists the changes to all that a head manages, and each title that a script could have seen. */
function watch() {
  const seen = { mutations: [], titles: [document.title] }
  const observer = new MutationObserver((records) => {
    for (const { type, target, attributeName, addedNodes, removedNodes } of records) {
      const elements = [...addedNodes, ...removedNodes].filter(node => node instanceof Element)
      // Frameworks keep comments in the body.
      if (type !== 'childList' || target !== document.body || elements.length)
        seen.mutations.push(`${target.nodeName} ${attributeName ?? type} ${elements.map(element => element.outerHTML)}`)
    }
    if (seen.titles.at(-1) !== document.title) seen.titles.push(document.title)
  })
  observer.observe(document.head, { subtree: true, childList: true, attributes: true, characterData: true })
  observer.observe(document.documentElement, { attributes: true })
  observer.observe(document.body, { attributes: true, childList: true })
  return seen
}

export function createKit(driver) {
  const apps = new Set()
  async function start(node, options = {}, settings) {
    const container = document.querySelector('#app')
    // Only a lazy head calls this. Its engine takes a while, so that hydration and the first changes come before it.
    const lazyPlugins = () => new Promise(resolve => setTimeout(resolve, 20, []))
    const { head, unmount } = await driver.mount(node, options && { lazyPlugins, ...options }, { container, ...settings })
    if (!settings.hydrate && !options?.lazyPlugins) await head?.load?.()
    const app = { head, unmount: () => apps.delete(app) && unmount() }
    apps.add(app)
    return app
  }
  return {
    ...driver,
    ...trees,
    driver,
    PromisesPlugin,
    frame,
    idle,
    until,
    watch,
    mount(node, options, beforeMount) {
      document.querySelector('#app')?.remove()
      document.body.append(Object.assign(document.createElement('div'), { id: 'app' }))
      return start(node, options, { beforeMount })
    },
    /** Mounts afresh into the container that the page came with. */
    mountOver: (node, options) => start(node, options, {}),
    hydrate: (node, options, beforeMount) => start(node, options, { hydrate: true, beforeMount }),
    titled: title => until(() => document.title === title),
    meta: name => document.querySelector(`meta[name="${name}"], meta[property="${name}"]`)?.content,
    order: () => [...document.querySelectorAll('meta[name^="node-"]')].map(meta => meta.content),
    async unmountAll() {
      for (const app of apps) await app.unmount()
      await task()
    },
  }
}
