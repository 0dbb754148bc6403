import { useHead, useSeoMeta } from 'unhead'
import { createHead, renderDOMHead } from 'unhead/client'
import { CanonicalPlugin, InferSeoMetaPlugin, TemplateParamsPlugin } from 'unhead/plugins'
import { useLayout, useProduct } from '../shop.js'

const metas = (prefix, count, version = 0) => Array.from({ length: count }, (_, index) => ({ name: `${prefix}-${index}`, content: `Value ${index + version}` }))

/** One entry of one tag changes, among entries of ten that do not. */
const patchOneOf = (size, options) => () => {
  const head = createHead(options)
  for (let left = size - 1; left > 0; left -= 10) useHead(head, { meta: metas(`group-${left}`, Math.min(left, 10)) })
  const entry = useHead(head, { meta: [{ name: 'description', content: 'First' }] })
  return index => entry.patch({ meta: [{ name: 'description', content: `Change ${index}` }] })
}

const WITH_PLUGINS = {
  init: [{ title: 'Kettles', titleTemplate: '%s %separator %name', templateParams: { name: 'Shop' } }],
  plugins: [TemplateParamsPlugin, InferSeoMetaPlugin({ twitterCard: false, ogDescription: () => 'Kettles' }), CanonicalPlugin({ canonicalHost: 'https://shop.example' })],
}

const navigate = fixed => () => {
  // Both sides write once for a navigation, as they do under an adapter.
  const head = createHead({ render: () => false })
  useLayout({ useHead }, head)
  let entries = []
  return (id) => {
    for (const entry of entries) entry.dispose()
    entries = useProduct({ useHead, useSeoMeta }, head, id, fixed)
    renderDOMHead(head, { document })
  }
}

/** The writes that a navigation needs and nothing else: no input, no resolving, no looking. */
const writeByHand = fixed => () => {
  const go = navigate(fixed)()
  go(7777)
  const values = [...document.querySelectorAll('meta, link')].map(element => [element, element.href ? 'href' : 'content'])
    .map(([element, name]) => [element, name, element.getAttribute(name)?.split('7777') ?? []]).filter(([, , parts]) => parts.length > 1)
  const script = document.querySelector('script')
  return (id) => {
    if (!fixed.title) document.title = `Kettle ${id} | Shop`
    for (const [element, name, parts] of values) element.setAttribute(name, parts.join(id))
    script.text = `{"name":"Kettle ${id}"}`
    document.body.className = `shop light product-${id}`
  }
}

/** The page inlines 100 kB of CSS and 300 kB of data, as meta-frameworks do. */
function amongInlineCode() {
  const lines = (count, lineOf) => Array.from({ length: count }, (_, index) => lineOf(index)).join('\n')
  document.head.insertAdjacentHTML('beforeend', `<style media="print">${lines(4000, index => `.item-${index} { top: ${index}px }`)}</style>`)
  document.body.insertAdjacentHTML('beforeend', `<script id="data" type="application/json">[${lines(10_000, index => `{ "name": "Kettle №${index}" },`)}0]</script>`)
  return navigate({ title: 'Kettles' })()
}

const replaceMetas = metasOf => () => {
  const head = createHead()
  useHead(head, { meta: metas('layout', 40) })
  const entry = useHead(head, {})
  return id => entry.patch({ meta: metasOf(id) })
}

function replaceByHand() {
  let elements = []
  return (id) => {
    for (const element of elements) element.remove()
    elements = metas(`page-${id % 5}`, 20).map(fields => document.head.appendChild(Object.assign(document.createElement('meta'), fields)))
  }
}

export const rows = [
  { name: 'patch one tag of 60', prepare: patchOneOf(60) },
  { name: 'patch one tag of 600', prepare: patchOneOf(600) },
  { name: 'navigate, replacing about 20 tags', prepare: navigate({}), others: { floor: writeByHand({}) } },
  // A new title costs both sides a call into the browser's own process, which hides their own work.
  { name: 'navigate, replacing about 20 tags but not the title', prepare: navigate({ title: 'Kettles' }), others: { floor: writeByHand({ title: 'Kettles' }) } },
  { name: 'navigate without the title, among 400 kB of inline code', prepare: amongInlineCode },
  {
    name: 'push and dispose 200 entries on the bare client',
    prepare() {
      const head = createHead()
      return (round, look) => {
        const entries = Array.from({ length: 200 }, (_, index) => useHead(head, { meta: [{ name: `item-${index}`, content: `Round ${round}` }] }))
        look?.()
        for (const entry of entries) entry.dispose()
      }
    },
  },
  { name: 'patch one tag of 600, with a title template and three plugins', prepare: patchOneOf(600, WITH_PLUGINS) },
  { name: 'replace 20 metas of 60 with others of the same names', prepare: replaceMetas(id => metas('page', 20, id)) },
  { name: 'replace 20 metas of 60 with others of new names', prepare: replaceMetas(id => metas(`page-${id % 5}`, 20)), others: { floor: replaceByHand } },
]
