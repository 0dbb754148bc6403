// Preloads, prefetches and early connections that do not do what they are meant to.
import { isSet, type Tag } from '../../engine/tag'
import { blame, links, type Page, type Problem, quote, relationsOf, urlOf } from '../page'
import { attribute, isModule, programs } from './loading'

/** What browsers preload, and the other values of `as` that Fetch defines. */
const PRELOADED = /^(?:fetch|font|image|json|script|style|track)$/
const NOT_PRELOADED = /^(?:audio|video|document|embed|object|i?frame|manifest|xslt|(?:shared|service)?worker|(?:audio|paint)worklet)$/
const MODULES = /^(?:json|script|style|text|(?:shared|service)?worker|(?:audio|paint)worklet)$/

/** What people write for a value of `as`. */
const MEANT: [RegExp, string][] = [[/^(?:stylesheet|styles|css)$/, 'style'], [/^(?:js|javascript|module|scripts)$/, 'script'], [/^(?:img|images)$/, 'image'], [/^(?:fonts|woff2?)$/, 'font']]

function hostOf(tag: Tag): string {
  return /\/\/([^/?#]+)/.exec(urlOf(tag))?.[1]?.toLowerCase() ?? urlOf(tag)
}

/** How to be rid of one relation of a link, which may have others that it needs. */
function removal(tag: Tag, rel: string): string {
  return relationsOf(tag).length > 1 ? `Take "${rel}" out of its rel.` : 'Remove it.'
}

/** A preload does not say what it loads. */
export function preloadMissingAs(page: Page): Problem[] {
  // `rel="preload stylesheet"` still loads as a stylesheet.
  return blame(links(page, 'preload').filter(tag => !attribute(tag, 'as') && attribute(tag, 'rel') === 'preload'), 'has no "as", so browsers ignore it. Add one, such as as="style".')
}

/** A preload's `as` names no kind of resource. */
export function preloadInvalidAs(page: Page): Problem[] {
  const unknown = (rel: string, ...known: RegExp[]): Tag[] => links(page, rel).filter(tag => attribute(tag, 'as') && !known.some(values => values.test(attribute(tag, 'as'))))
  return [...unknown('preload', PRELOADED, NOT_PRELOADED), ...unknown('modulepreload', MODULES)].flatMap((tag) => {
    const isPreload = relationsOf(tag).includes('preload')
    const value = isPreload ? MEANT.find(([slips]) => slips.test(attribute(tag, 'as')))?.[1] : 'script'
    const remedy = value ? `Write as="${value}".` : 'Write "style", "script", "font", "image", "track" or "fetch".'
    return blame([tag], `has as=${quote(attribute(tag, 'as'))}, which is not valid, so browsers ignore the hint. ${remedy}`, value ? { field: 'as', value } : undefined)
  })
}

/** A preload's `as` is a kind of resource that HTML does not preload. */
export function preloadUnsupportedAs(page: Page): Problem[] {
  return links(page, 'preload').filter(tag => NOT_PRELOADED.test(attribute(tag, 'as')))
    .flatMap(tag => blame([tag], `has as=${quote(attribute(tag, 'as'))}, which most browsers do not preload. Use rel="prefetch", or the "preload" attribute of <video> and <audio>.`))
}

/** A script that can wait is fetched as if it could not. */
export function preloadAsyncDeferConflict(page: Page): Problem[] {
  const waiting = new Set(programs(page).filter(tag => (isSet(tag.props.async) || isSet(tag.props.defer)) && attribute(tag, 'fetchpriority') !== 'high').map(urlOf))
  const preloads = links(page, 'preload').filter(tag => attribute(tag, 'as') === 'script' && attribute(tag, 'fetchpriority') !== 'low' && waiting.has(urlOf(tag)))
  return blame(preloads, 'raises the priority of a script that is async or deferred. Remove the preload, or give it fetchpriority="low".')
}

/** A preload asks for a file early and says that it can wait, or disagrees with the tag that uses the file. */
export function preloadFetchpriorityConflict(page: Page): Problem[] {
  const users = new Map([...programs(page), ...links(page, 'stylesheet')].map(tag => [urlOf(tag), attribute(tag, 'fetchpriority')]))
  return links(page, 'preload').flatMap((tag) => {
    const [own, other] = [attribute(tag, 'fetchpriority'), users.get(urlOf(tag))]
    if ([own, other].sort().join() === 'high,low') return blame([tag], `has fetchpriority="${own}", but the tag that uses the file has "${other}". Give both the same.`)
    // That is the usual way to fetch a script ahead without running it.
    return own === 'low' && attribute(tag, 'as') !== 'script' ? blame([tag], 'asks for the file early, but with fetchpriority="low". Drop one of the two, unless you mean both.') : []
  })
}

/** A font is preloaded in another mode than the one it is used in. */
export function preloadFontCrossorigin(page: Page): Problem[] {
  const fonts = links(page, 'preload').filter(tag => attribute(tag, 'as') === 'font' && !isSet(tag.props.crossorigin))
  return blame(fonts, 'preloads a font without "crossorigin", so it is fetched twice. Add the attribute, even for your own origin.', { field: 'crossorigin', value: 'anonymous' })
}

/** A module is preloaded as a classic script. */
export function preloadNotModulepreload(page: Page): Problem[] {
  const modules = new Set(programs(page).filter(isModule).map(urlOf))
  const preloads = links(page, 'preload').filter(tag => attribute(tag, 'as') === 'script' && !isSet(tag.props.crossorigin) && modules.has(urlOf(tag)))
  return blame(preloads, 'preloads a module as a classic script, so it is fetched twice. Use rel="modulepreload".', { field: 'rel', value: 'modulepreload' })
}

/** One file is asked for both now and later. */
export function prefetchPreloadConflict(page: Page): Problem[] {
  const preloads = new Map(links(page, 'preload').map(tag => [urlOf(tag), tag]))
  return blame(links(page, 'prefetch').filter(tag => (preloads.get(urlOf(tag)) ?? tag) !== tag), 'is preloaded too. Keep the preload if this page needs the file, and else the prefetch.')
}

/** A hint repeats another in all that matters. */
export function duplicateResourceHint(page: Page): Problem[] {
  const seen = new Set<string>()
  return ['preload', 'modulepreload', 'prefetch', 'preconnect', 'dns-prefetch'].flatMap(rel => links(page, rel).flatMap((tag) => {
    const mode = isSet(tag.props.crossorigin) && (attribute(tag, 'crossorigin') || 'anonymous')
    const key = JSON.stringify([rel, urlOf(tag), mode, ...['as', 'media', 'imagesrcset'].map(name => attribute(tag, name))])
    return seen.size === seen.add(key).size ? blame([tag], `repeats an earlier hint. ${removal(tag, rel)}`) : []
  }))
}

/** A host is looked up that another link connects to anyway. One link with both relations is a fallback for old browsers. */
export function redundantDnsPrefetch(page: Page): Problem[] {
  const connected = new Set(links(page, 'preconnect').map(hostOf))
  return links(page, 'dns-prefetch').filter(tag => connected.has(hostOf(tag)) && !relationsOf(tag).includes('preconnect'))
    .flatMap(tag => blame([tag], `adds nothing to the preconnect for that host. ${removal(tag, 'dns-prefetch')}`))
}

/** A connection is opened with credentials to a host that the page only asks for fonts, which are fetched without. */
export function preconnectMissingCrossorigin(page: Page): Problem[] {
  const isFont = (tag: Tag): boolean => attribute(tag, 'as') === 'font'
  const preconnects = links(page, 'preconnect')
  const requests = [...links(page, 'preload'), ...links(page, 'stylesheet'), ...programs(page)]
  // Google's stylesheets name the fonts of this host, so the page does not.
  const hosts = new Set(['fonts.gstatic.com', ...requests.filter(isFont).map(hostOf)])
  for (const tag of requests) if (!isFont(tag) && !isSet(tag.props.crossorigin)) hosts.delete(hostOf(tag))
  for (const tag of preconnects) if (isSet(tag.props.crossorigin)) hosts.delete(hostOf(tag))
  return blame(preconnects.filter(tag => hosts.has(hostOf(tag))), 'has no "crossorigin", so the fonts of that host cannot use the connection. Add the attribute.', { field: 'crossorigin', value: 'anonymous' })
}

function tooMany(tags: Tag[], max: number, complaint: string): Problem[] {
  return tags.length > max ? [{ tag: tags[max], message: `${tags.length} ${complaint}` }] : []
}

/** More preloads than can all be urgent. */
export function tooManyPreloads(page: Page, { max }: { max: number }): Problem[] {
  return tooMany(links(page, 'preload'), max, `<link rel="preload"> compete for bandwidth. Keep the ${max} or fewer that the first paint needs.`)
}

/** More prefetches than a visitor is likely to need. */
export function tooManyPrefetches(page: Page, { max }: { max: number }): Problem[] {
  return tooMany(links(page, 'prefetch'), max, `<link rel="prefetch"> use up your visitors' data. Keep the ${max} or fewer that the next page is likely to need.`)
}

/** More files are urgent than can all come first. A file counts once, with its preload. */
export function tooManyFetchpriorityHigh({ tags }: Page, { max }: { max: number }): Problem[] {
  const files = new Map(tags.filter(tag => attribute(tag, 'fetchpriority') === 'high').map(tag => [urlOf(tag) || attribute(tag, 'imagesrcset'), tag]))
  return tooMany([...files.values()], max, `files have fetchpriority="high", so none of them comes first. Keep it on ${max} or fewer.`)
}

/** More early connections than pay off. A host counts once, as fonts need a second connection to it. */
export function tooManyPreconnects(page: Page, { max }: { max: number }): Problem[] {
  const hosts = [...new Map(links(page, 'preconnect').map(tag => [hostOf(tag), tag])).values()]
  if (hosts.length <= max) return []
  return [{ tag: hosts[max], message: `<link rel="preconnect"> opens connections to ${hosts.length} hosts. Keep ${max} or fewer, and use dns-prefetch for the rest.` }]
}
