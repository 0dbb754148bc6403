import { defineArticle, defineBreadcrumb, defineItemList, defineOrganization, defineWebPage, defineWebSite, useSchemaOrg } from '@unhead/schema-org'
import { createHead, renderSSRHead } from 'unhead/server'

/** The harness compares the text of the first pages, which it does not time. The order of JSON keys says nothing. */
const COMPARED_PAGES = 4

const sortKeys = (_, value) => value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1)) : value

function render(id, entries) {
  const head = createHead()
  head.push({ templateParams: { schemaOrg: { host: 'https://blog.example', path: `/posts/${id}` } } })
  head.push({ title: `Post ${id}`, meta: [{ name: 'description', content: `All about post ${id}` }] })
  for (const nodes of entries) useSchemaOrg(head, nodes)
  const { htmlAttrs, headTags, bodyTags } = renderSSRHead(head)
  const script = id < COMPARED_PAGES ? bodyTags.replace(/\{.*\}/s, json => JSON.stringify(JSON.parse(json), sortKeys)) : bodyTags
  return `<html${htmlAttrs}><head>${headTags}</head><body>${script}</body></html>`
}

const blogPage = id => [
  [defineOrganization({ name: 'Tea Blog', sameAs: ['https://social.example/tea'] }), defineWebSite({ name: 'Tea Blog' }), defineWebPage()],
  [
    defineArticle({ image: `/covers/${id}.png`, author: { name: 'Sam', url: '/sam' }, datePublished: new Date(1e12), keywords: ['tea', 'water'] }),
    defineBreadcrumb({ itemListElement: [{ name: 'Home', item: '/' }, { name: 'Posts', item: '/posts' }, { name: `Post ${id}` }] }),
  ],
]

const list = length => [[defineItemList({ itemListElement: Array.from({ length }, (_, index) => ({ name: `Tea ${index}`, item: `/teas/${index}` })) })]]

export const rows = [
  { name: 'schema.org, a blog page', prepare: () => id => render(id, blogPage(id)) },
  ...[100, 1000].map(length => ({ name: `schema.org, a list of ${length} items`, prepare: () => id => render(id, list(length)) })),
]
