import { joinUrl, toIsoDate, toUrl } from '../graph/values'
import type { MetaInput, ResolvedMeta } from '../types'

function tidyPath(path: string, trailingSlash: boolean | undefined): string {
  const [, start = '', rest = ''] = /^([^?#]*)([^#]*)/.exec(path)!
  return (start.replace(/\/+$/, '') + (trailingSlash ? '/' : '') || '/') + rest
}

/** Works out the addresses of the site and the page, and puts the other params in their final form, in place. */
export function resolveMeta(params: MetaInput): ResolvedMeta {
  const { path, url: given = '', image, datePublished, dateModified } = params
  const site = params.host ?? /^https?:\/\/[^/?#]+/i.exec(given)?.[0] ?? ''
  const host = !site || site.includes('://') ? site : `https://${site.replace(/^\/+/, '')}`
  const page = path ? joinUrl(host, tidyPath(path, params.trailingSlash)) : given && toUrl(given, { host, url: host }).replace(/#.*/, '')
  const url = page || host
  return Object.assign(params, {
    host,
    url,
    image: typeof image === 'string' ? toUrl(image, { host, url }) : image,
    datePublished: datePublished && toIsoDate(`${datePublished}`),
    dateModified: dateModified && toIsoDate(`${dateModified}`),
  })
}
