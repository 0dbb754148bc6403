// Hints, scripts and styles that make a page slower than it need be.
import { isInHead, isSet, type Tag, textOf } from '../../engine/tag'
import { blame, bodyOf, byteLength, isRedirect, links, type Page, type Problem, urlOf } from '../page'

function attribute({ props }: Tag, name: string): string {
  return textOf(props[name]).trim().toLowerCase()
}

function hostOf(tag: Tag): string {
  return /\/\/([^/?#]+)/.exec(urlOf(tag))?.[1]?.toLowerCase() ?? urlOf(tag)
}

function isModule(tag: Tag): boolean {
  return attribute(tag, 'type') === 'module'
}

/** The scripts that a current browser runs: not data, templates or code that waits for consent. */
function programs({ tags }: Page): Tag[] {
  return tags.filter(tag => tag.tag === 'script' && !isSet(tag.props.nomodule) && /^(?:|module|(?:text|application)\/(?:java|ecma)script)$/.test(attribute(tag, 'type')))
}

/** A preload does not say what it loads. */
export function preloadMissingAs(page: Page): Problem[] {
  // `rel="preload stylesheet"` still loads as a stylesheet.
  return blame(links(page, 'preload').filter(tag => !attribute(tag, 'as') && attribute(tag, 'rel') === 'preload'), 'has no "as", so browsers ignore it. Add one, such as as="style".')
}

/** A font is preloaded in another mode than the one it is used in. */
export function preloadFontCrossorigin(page: Page): Problem[] {
  const fonts = links(page, 'preload').filter(tag => attribute(tag, 'as') === 'font' && !isSet(tag.props.crossorigin))
  return blame(fonts, 'preloads a font without "crossorigin", so it is fetched twice. Add the attribute, even for your own origin.')
}

/** A module is preloaded as a classic script. */
export function preloadNotModulepreload(page: Page): Problem[] {
  const modules = new Set(programs(page).filter(isModule).map(urlOf))
  const preloads = links(page, 'preload').filter(tag => attribute(tag, 'as') === 'script' && !isSet(tag.props.crossorigin) && modules.has(urlOf(tag)))
  return blame(preloads, 'preloads a module as a classic script, so it is fetched twice. Use rel="modulepreload".')
}

/** One file is asked for both now and later. */
export function prefetchPreloadConflict(page: Page): Problem[] {
  const preloads = new Map(links(page, 'preload').map(tag => [urlOf(tag), tag]))
  return blame(links(page, 'prefetch').filter(tag => (preloads.get(urlOf(tag)) ?? tag) !== tag), 'is preloaded too. Keep the preload if this page needs the file, and else the prefetch.')
}

/** A hint repeats another in all that matters. */
export function duplicateResourceHint(page: Page): Problem[] {
  const seen = new Set<string>()
  const repeats = ['preload', 'modulepreload', 'prefetch', 'preconnect', 'dns-prefetch'].flatMap(rel => links(page, rel).filter((tag) => {
    const mode = isSet(tag.props.crossorigin) && (attribute(tag, 'crossorigin') || 'anonymous')
    const key = JSON.stringify([rel, urlOf(tag), mode, ...['as', 'media', 'imagesrcset'].map(name => attribute(tag, name))])
    return seen.size === seen.add(key).size
  }))
  return blame(repeats, 'repeats an earlier hint. Remove it.')
}

/** A host is looked up that is connected to anyway. */
export function redundantDnsPrefetch(page: Page): Problem[] {
  const connected = new Set(links(page, 'preconnect').map(hostOf))
  return blame(links(page, 'dns-prefetch').filter(tag => connected.has(hostOf(tag))), 'adds nothing to the preconnect for that host. Remove it.')
}

/** More preloads than can all be urgent. */
export function tooManyPreloads(page: Page, { max }: { max: number }): Problem[] {
  const preloads = links(page, 'preload')
  if (preloads.length <= max) return []
  return [{ tag: preloads[max], message: `${preloads.length} <link rel="preload"> compete for bandwidth. Keep the ${max} or fewer that the first paint needs.` }]
}

/** More early connections than pay off. A host counts once, as fonts need a second connection to it. */
export function tooManyPreconnects(page: Page, { max }: { max: number }): Problem[] {
  const hosts = [...new Map(links(page, 'preconnect').map(tag => [hostOf(tag), tag])).values()]
  if (hosts.length <= max) return []
  return [{ tag: hosts[max], message: `<link rel="preconnect"> opens connections to ${hosts.length} hosts. Keep ${max} or fewer, and use dns-prefetch for the rest.` }]
}

/** A script in the head stops the parser, and does not say that it means to. */
export function renderBlockingScript(page: Page): Problem[] {
  const blocking = programs(page).filter(tag => isInHead(tag) && urlOf(tag) && !isModule(tag) && !['async', 'defer', 'blocking'].some(name => isSet(tag.props[name])))
  return isRedirect(page) ? [] : blame(blocking, 'holds up the first paint. Add "defer" or "async", or blocking="render" if it has to run first.')
}

/** `defer` is given where it does nothing. */
export function deferOnModuleScript(page: Page): Problem[] {
  return blame(programs(page).filter(tag => isModule(tag) && isSet(tag.props.defer)), 'is a module, and so deferred already. Remove "defer".')
}

/** A script has both a file and code. */
export function scriptSrcWithContent(page: Page): Problem[] {
  // HTML allows comments there, and some widgets read their settings from JSON there.
  const hasCode = (tag: Tag): boolean => /^[^{]/.test(bodyOf(tag).replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, '').trim())
  return blame(programs(page).filter(tag => urlOf(tag) && hasCode(tag)), 'also has inline code, which never runs. Move the code to a script of its own.')
}

function oversized(tags: readonly Tag[], maxKB: number): Problem[] {
  return tags.filter(isInHead).flatMap((tag) => {
    const size = byteLength(bodyOf(tag)) / 1024
    return size > maxKB ? blame([tag], `holds ${size.toFixed(1)} kB inline, more than ${maxKB} kB. Move it to a file that browsers can cache.`) : []
  })
}

/** An inline script in the head is large. */
export function inlineScriptSize(page: Page, { maxKB }: { maxKB: number }): Problem[] {
  return oversized(programs(page), maxKB)
}

/** An inline style in the head is large. */
export function inlineStyleSize(page: Page, { maxKB }: { maxKB: number }): Problem[] {
  return oversized(page.tags.filter(({ tag }) => tag === 'style'), maxKB)
}
