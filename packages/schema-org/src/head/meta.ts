import { isObject } from 'unhead/internal'
import { joinUrl, toUrl } from '../graph/urls'
import { convertText } from '../graph/values'
import type { MetaInput, ResolvedMeta } from '../types'

/** Adds or removes the slash before the query. The root keeps its own. */
export function tidyPath(path: string, trailingSlash: boolean | undefined): string {
  return path.replace(/\/*(?=\?|$)/, (_, index: number) => trailingSlash || !index ? '/' : '')
}

/** Works out the addresses of the site and the page, and puts the other params in their final form, in place. */
export function resolveMeta(params: MetaInput): ResolvedMeta {
  const { path, url: given = '' } = params
  const site = params.host ?? /^https?:\/\/[^/?#]+/i.exec(given)?.[0] ?? ''
  const host = !site || site.includes('://') ? site : `https://${site.replace(/^\/+/, '')}`
  const address = (path || given).replace(/#.*/s, '')
  const page = path ? joinUrl(host, tidyPath(address, params.trailingSlash)) : address && toUrl(address, { host, url: host })
  const meta = Object.assign(params, { host, url: page || host }) as ResolvedMeta
  if (path && params.trailingSlash === undefined && page !== host && /^[^?]+\/(?:\?|$)/.test(address)) meta.base = joinUrl(host, address)
  for (const key of ['image', 'datePublished', 'dateModified'] as const)
    if (meta[key] && !isObject(meta[key])) meta[key] = convertText(key, `${meta[key]}`, meta)
  return meta
}
