// Where pages are published, so that a link can be followed to the page that it means without fetching it.
import { relative, sep } from 'node:path'
import type { Summary } from '../types'
import { indexBy } from './index-by'

/** A page and its place on the web. */
export interface Located {
  page: Summary
  /** Its URL once published. */
  address: URL
  /** The URL of the root of its site, if a link or the user has told it. */
  root: string | undefined
  /** The keys of all the URLs that serve it. */
  keys: string[]
}

/** Whether a host is the one that `locate` makes up for a folder whose address nothing tells. */
export function isStandIn(host: string): boolean {
  return host.endsWith('.invalid')
}

/** A path as people read it, or as it is if its escapes are broken. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path).normalize()
  }
  catch {
    return path
  }
}

/** A path without the endings that static hosts treat as one: `/a`, `/a/`, `/a.html` and `/a/index.html`. */
function stem(path: string): string {
  return decodePath(path).replace(/(?:\/index)?\.(?:html?|xhtml)$/i, '').replace(/\/$/, '')
}

/** What the URLs of one page have in common. */
export function keyOf({ host, pathname, search }: URL): string {
  return host + stem(pathname) + search
}

/** Where a link of a page leads. */
export function resolveLink({ page, address }: Pick<Located, 'page' | 'address'>, href: string): URL | undefined {
  const base = page.base && URL.canParse(page.base, address.href) ? new URL(page.base, address) : address
  return URL.canParse(href, base.href) ? new URL(href, base) : undefined
}

/** A page's path from the root of its folder or server. */
function pathOf({ name, folder, url }: Summary): string {
  if (url) return url.slice(new URL(url).origin.length)
  return `/${relative(folder!, name).split(sep).map(encodeURIComponent).join('/')}`.replace(/\/index\.html?$/i, '/')
}

/** The URL that most pages take to be their site's root: what is left of a link to a page when its path is cut off. */
function inferRoot(pages: Summary[]): string | undefined {
  const stems = pages.map(page => stem(pathOf(page).split('?')[0]!))
  const known = new Set(stems)
  const votes = new Map<string, number>()
  const vote = (root: string, weight: number): unknown => votes.set(root, (votes.get(root) ?? 0) + weight)
  for (const [index, { canonical, card, alternates }] of pages.entries()) {
    const own = stems[index]!
    const claims = [[canonical?.text, 4], [card.url, 2], ...alternates.map(({ text }) => [text, 1] as const)] as const
    for (const [text = '', weight] of claims) {
      if (!/^https?:/i.test(text) || !URL.canParse(text)) continue
      const { origin, pathname } = new URL(text)
      const path = stem(pathname)
      if (own && path.endsWith(own)) vote(origin + path.slice(0, -own.length), weight * 4)
      else if (known.has(path)) vote(origin, weight * 2)
      // Any URL ends in the path of the home page, so that is the weakest sign.
      else if (!own) vote(origin + path, weight)
    }
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0]
}

/** Gives each page its address, under `site` or else under the root that the pages of its folder or server point to. */
export function locate(pages: Summary[], site: string | undefined): Located[] {
  const siteOf = ({ folder, url }: Summary): string => folder ?? new URL(url!).origin
  const sites = indexBy(pages, page => [siteOf(page)])
  const roots = new Map([...sites].map(([name, members], index) => {
    const root = site?.replace(/[?#].*/, '').replace(/\/$/, '') ?? inferRoot(members)
    return [name, { root, standIn: members[0]!.folder ? `https://site-${index}.invalid` : name }]
  }))
  return pages.map((page) => {
    const { root, standIn } = roots.get(siteOf(page))!
    const address = new URL((root ?? standIn) + pathOf(page))
    const served = page.url ? [new URL(page.url), new URL(page.name)] : []
    return { page, address, root, keys: [...new Set([address, ...served].map(keyOf))] }
  })
}
