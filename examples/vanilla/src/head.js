// Everything that the site says in its head. The server and the browser run the same calls.
import { useHead, useSeoMeta } from 'unhead'
import { CanonicalPlugin, InferSeoMetaPlugin, TemplateParamsPlugin } from 'unhead/plugins'

export function createPlugins(origin) {
  return [TemplateParamsPlugin, InferSeoMetaPlugin(), CanonicalPlugin({ canonicalHost: origin })]
}

/** Runs in the browser, once, although the stylesheet has loaded before the client starts. */
function noteStylesheet({ target }) {
  document.querySelector('#load-note').append(`A load handler saw ${target.getAttribute('href')} arrive.`)
}

/** What holds on every page. */
export function useSiteHead(head) {
  useHead(head, { titleTemplate: '%s %separator %site', templateParams: { site: 'Tidepool', separator: '·' } })
  useHead(head, { link: [{ rel: 'stylesheet', href: '/style.css', onload: noteStylesheet }, { rel: 'modulepreload', href: '/client.js' }] })
  useSeoMeta(head, {
    ogSiteName: '%site',
    ogType: 'website',
    ogLocale: 'en_GB',
    ogImage: { url: '/cover.png', type: 'image/png', width: 1200, height: 630, alt: 'The word Tidepool above three waves' },
  })
}

/** What holds on one page. Returns the function that takes it away again. */
export function usePageHead(head, { path, title, description, theme, tags, missing }) {
  const entries = [
    useHead(head, { title, link: [path && { rel: 'canonical', href: path }], bodyAttrs: { class: theme.name } }),
    useSeoMeta(head, { description, ogUrl: path, themeColor: theme.color, robots: missing ? 'noindex' : undefined }),
  ]
  if (tags) entries.push(useSeoMeta(head, { ogType: 'article', articleTag: tags }))
  return () => entries.forEach(entry => entry.dispose())
}
