// What the pages of every integration's app put into the head. The suite copies this file into each app.

export const SITE = {
  titleTemplate: '%s | Shop',
  htmlAttrs: { lang: 'de' },
  meta: [{ name: 'description', content: 'All about the shop' }],
  link: [{ rel: 'icon', href: 'data:,' }],
  script: [
    { innerHTML: '(window.runs ??= []).push("head")', tagPriority: 'critical' },
    { innerHTML: '(window.runs ??= []).push("open")', tagPosition: 'bodyOpen' },
    { innerHTML: '(window.runs ??= []).push("close")', tagPosition: 'bodyClose' },
  ],
  noscript: [{ innerHTML: 'Scripts are off', tagPosition: 'bodyOpen' }],
}

/** The inline script that the framework itself renders into the head. */
export const THEME = 'window.theme = "dark"'

export const ERROR = { title: 'Error', meta: [{ name: 'robots', content: 'noindex' }] }

/** The head of a page about `name`. The data of "clock" differs between the server and the browser, as a time would. */
export const pageHead = name => ({
  title: name,
  bodyAttrs: { class: name },
  meta: [{ name: 'description', content: `About ${name}` }],
  link: [{ rel: 'canonical', href: `https://example.com/${name}` }],
  script: [{ type: 'application/ld+json', innerHTML: JSON.stringify({ name, side: name === 'clock' ? globalThis.document ? 'browser' : 'server' : undefined }) }],
})

/** Where the root links to, beside an app's own pages. */
export const PATHS = ['/', '/product/kettle', '/late/tea', '/static', '/broken']

/** On the server: gives `name` back, when the suite lets it. */
export const load = async name => (await fetch(`${process.env.DATA_URL}/${name}`)).text()
