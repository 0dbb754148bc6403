// Trees that both the server and the browser build, each with its own side of the driver.

/** A node that claims the title and leaves a meta, whose place among the others shows the entry's rank. */
export function named({ useHead }, name, fields) {
  return { setup: () => useHead({ title: name, meta: [{ name: `node-${name}`, content: name }] }), ...fields }
}

export const FAMILY = ['root', 'first', 'first-child', 'second', 'second-child', 'third']

/** The nodes of `FAMILY`, in that tree order. `waits` maps a name to what that node awaits. */
export function family(driver, waits = {}) {
  const node = (name, ...children) => named(driver, name, { children, wait: waits[name] })
  return node('root', node('first', node('first-child')), node('second', node('second-child')), node('third'))
}

/** A layout around a page, with every kind of tag between them. `title` is the page's, and may be a getter. */
export function site({ useHead, useSeoMeta, useHeadSafe }, { title = 'Page', ...fields } = {}) {
  const page = {
    setup() {
      useHead({ title, link: [{ rel: 'canonical', href: 'https://example.com/page?a=1&b=2' }], bodyAttrs: { class: 'page' } })
      useSeoMeta({ description: 'The "page" & <more>', ogImage: [{ url: 'https://example.com/page.png', width: 1200 }] })
      useHeadSafe({ meta: [{ name: 'author', content: 'Page' }] })
    },
    ...fields,
  }
  return {
    setup() {
      useHead({
        title: 'Layout',
        titleTemplate: '%s | Site',
        htmlAttrs: { lang: 'de', class: 'dark' },
        bodyAttrs: { class: 'layout' },
        style: [{ textContent: 'p > a { color: red }' }],
        script: [{ textContent: 'window.runs = (window.runs ?? 0) + 1' }, { type: 'application/ld+json', textContent: { name: '</script>' }, tagPosition: 'bodyClose' }],
        noscript: [{ textContent: 'No script' }],
      })
      useSeoMeta({ description: 'The layout' })
    },
    children: [page],
  }
}

/** A promise with its `resolve` and `reject`. */
export function gate() {
  const { promise, ...controls } = Promise.withResolvers()
  return Object.assign(promise, controls)
}

/** Opens the gates in the given order, with a few tasks between for the framework to act on each. */
export async function openInOrder(gates, names) {
  for (const name of names) {
    for (let turn = 0; turn < 5; turn++) await new Promise(resolve => setTimeout(resolve))
    gates[name].resolve()
  }
}

/** A subscribable that gives its value at once, and knows its listeners. */
export function source(value) {
  const listeners = new Set()
  return {
    count: () => listeners.size,
    emit: next => listeners.forEach(listener => listener(next)),
    subscribe(listener) {
      listeners.add(listener)
      listener(value)
      return () => listeners.delete(listener)
    },
  }
}
