import { fileURLToPath } from 'node:url'
import { beforeAll, expect, it } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { withLazyHead } from '../support/sources.js'

const bundleFile = file => bundle(`export * from ${JSON.stringify(file)}`)

/** A layout around a page. Self-contained, because it is also sent to the browser. */
function shop({ cell, useHead, useSchemaOrg, defineOffer, defineProduct, defineWebPage, defineWebSite }, lazy) {
  const [name, shown] = [cell('Kettle'), cell(true)]
  const page = {
    lazy,
    cells: [name],
    setup() {
      useHead({ title: 'Page' })
      useSchemaOrg([
        defineProduct({ get name() { return name.get() }, offers: defineOffer(() => ({ price: name.get().length })) }),
        defineWebPage({ datePublished: new Date(0) }),
      ])
    },
  }
  function setup() {
    useHead({ title: 'Layout', templateParams: { schemaOrg: { host: 'https://tea.example' } } })
    useSchemaOrg([defineWebSite({ name: 'Site' }), defineWebPage()])
  }
  return { name, shown, tree: { setup, cells: [shown], children: [{ when: () => shown.get(), cells: [shown], children: [page] }] } }
}

/** Runs in the browser. */
async function visit({ driver, hydrate, gate, watch, until, idle }, shop, isLazy) {
  const scripts = () => [...document.querySelectorAll('script[type="application/ld+json"]')]
  const summary = () => `${scripts().map(script => JSON.parse(script.textContent)['@graph'].map(node => `${node.name}${node.offers?.price ?? ''}`))}`
  const lazy = isLazy ? gate() : undefined
  const { name, shown, tree } = shop(driver, lazy)
  const seen = watch()
  const [script] = scripts()
  new MutationObserver(() => seen.mutations.push('rewritten')).observe(script, { subtree: true, childList: true, attributes: true, characterData: true })
  const { head, unmount } = await hydrate(tree)
  // Long enough for the layout to have written its part of the graph, if it were going to.
  for (let turn = 0; turn < 10; turn++) await idle()
  lazy?.resolve()
  await until(() => head.entries.size >= 4)
  await idle()
  const hydrated = { summary: summary(), mutations: [...seen.mutations], isSame: scripts()[0] === script }
  name.set('Pot')
  await until(() => summary() === 'Site,Page,Pot3')
  shown.set(false)
  await until(() => summary() === 'Site,Layout')
  await unmount()
  await until(() => !scripts().length)
  return hydrated
}

/** Runs `@unhead/schema-org` on one framework's driver. Both modules also export that framework's entry point. */
export function describeSchemaOrg({ server, client, bundle: bundleClient = bundleFile }) {
  describeWith('@unhead/schema-org', server, () => bundleClient(fileURLToPath(client)))
  describeWith('@unhead/schema-org with a lazy head', server, () => withLazyHead(() => bundleClient(fileURLToPath(client))))
}

function describeWith(title, server, bundleDriver) {
  describeInBrowser(title, ({ open }) => {
    const routes = {}
    beforeAll(async () => {
      routes['/driver.js'] = await bundleDriver()
      routes['/kit.js'] = await bundleFile(fileURLToPath(new URL('kit.js', import.meta.url)))
    })

    it.each([['at once', false], ['lazily', true]])('a page that hydrates %s keeps its one script, whose nodes follow state and leave with their component', async (_, isLazy) => {
      const { html } = await server.render(shop(server, isLazy ? Promise.resolve() : undefined).tree, {})
      const page = await open(html, { routes })
      const result = await page.evaluate(`Promise.all([import("/kit.js"), import("/driver.js")]).then(([{ createKit }, driver]) => (${visit})(createKit(driver), ${shop}, ${isLazy}))`)
      expect(result).toEqual({ summary: 'Site,Page,Kettle6', mutations: [], isSame: true })
      expect(page.problems).toEqual([])
    })
  })
}
