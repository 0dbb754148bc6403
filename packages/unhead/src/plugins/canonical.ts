import { metaName, relOf } from '../engine/identity'
import { type Props, type Tag, textOf, withProp } from '../engine/tag'
import type { HeadPlugin, Unhead } from '../types/head'
import { tagsListener } from './listener'

/** Options of `CanonicalPlugin`. */
export interface CanonicalPluginOptions {
  /** The site's origin. Without it the client uses its own, and the server leaves URLs relative. */
  canonicalHost?: string
  /** Makes a URL absolute, in place of the host. */
  customResolver?: (url: string) => string
  /** The query parameters that canonical URLs keep: by default none, with `false` all. */
  queryWhitelist?: readonly string[] | false
  /** Adds or removes the trailing slash of canonical URLs. */
  trailingSlash?: boolean
}

/** The metas whose URLs other sites read, and which therefore have to be absolute. */
export const URL_METAS: RegExp = /^(?:og:url|og:(?:image|video|audio)(?::url|:secure_url)?|twitter:(?:image(?::src)?|player(?::stream)?))$/
const URL_RELS = /^(?:canonical|next|prev|alternate|author|license|help|search|pingback)$/
const SCHEME = /^[a-z][a-z\d+.-]*:/i

function originOf(host: string): string {
  try {
    return new URL(/^https?:\/\//i.test(host) ? host : `https://${host.replace(/^\/\//, '')}`).origin
  }
  catch (cause) {
    throw new Error(`[unhead] canonicalHost "${host}" is not a host. Write it like "https://example.com".`, { cause })
  }
}

function absolute(url: string, origin: string | undefined): string {
  if (!origin || SCHEME.test(url)) return url
  // The parser would change nothing in an ordinary path.
  if (/^(?:\/[\w-][\w.-]*)+\/?$/.test(url)) return origin + url
  try {
    return new URL(url, origin).href
  }
  catch {
    return url
  }
}

/** Whether a `%` starts the name of a template param, rather than an escape such as `%20`. */
function hasParam(url: string, params: Props): boolean {
  return url.includes('%') && [...url.matchAll(/%(\w+)/g)].some(([, name = '']) => name in params || !/^[\da-f]{2}/i.test(name))
}

/** Works on the text, so that a relative URL can be tidied too and kept parameters keep their spelling. */
function tidy(url: string, { queryWhitelist = [], trailingSlash }: CanonicalPluginOptions): string {
  const [, host = '', given = '', query = ''] = /^((?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?/is.exec(url)!
  let path = given || (host && '/')
  if (trailingSlash && path && !path.endsWith('/')) path += '/'
  if (trailingSlash === false) while (path.length > 1 && path.endsWith('/')) path = path.slice(0, -1)
  const kept = query && queryWhitelist
    ? query.split('&').filter(pair => queryWhitelist.includes([...new URLSearchParams(pair).keys()][0]!)).join('&')
    : query
  return host + path + (kept && `?${kept}`) || url
}

/**
 * Makes the URLs that crawlers read absolute, and tidies the canonical ones.
 * @example
 * head.use(CanonicalPlugin({ canonicalHost: 'https://example.com', trailingSlash: false }))
 */
export function CanonicalPlugin(options: CanonicalPluginOptions = {}): (head: Unhead) => HeadPlugin {
  const given = options.canonicalHost ? originOf(options.canonicalHost) : undefined
  return (head) => {
    const own = head.ssr ? undefined : (head.resolvedOptions?.document ?? globalThis).location?.origin
    const origin = given ?? (own?.startsWith('http') ? own : undefined)
    /** The tags as this render's first listener left them, with gaps for those that wait for a param. */
    let resolved: (Tag | undefined)[] = []
    let waiting: string[] = []

    function resolveUrl(tag: Tag, params?: Props): Tag {
      if ((tag.tag !== 'meta' && tag.tag !== 'link') || !(origin || options.customResolver)) return tag
      const isMeta = tag.tag === 'meta'
      const name = isMeta ? metaName(tag.props) : relOf(tag.props)
      const field = isMeta ? 'content' : 'href'
      const url = textOf(tag.props[field])
      if (!url || !(isMeta ? URL_METAS : URL_RELS).test(name)) return tag
      const earlier = resolved.find(other => other?.identity === tag.identity)
      if (earlier && (earlier.props[field] === url || SCHEME.test(url))) return tag
      // A param may stand for the host, and the URL parser would mangle it, so the rest waits until it is filled in.
      if (params && hasParam(url, params)) {
        waiting.push(tag.identity)
        return /^\/(?!\/)/.test(url) && !options.customResolver ? withProp(tag, field, origin + url) : tag
      }
      let result = options.customResolver ? options.customResolver(url) : absolute(url, origin)
      if (name === 'canonical' || name === 'og:url') result = tidy(result, options)
      return result === url ? tag : withProp(tag, field, result)
    }

    return {
      key: 'canonical',
      hooks: {
        'tags:resolve': tagsListener((tags) => {
          resolved = []
          waiting = []
          const params = head.plugins?.has('template-params') ? tags.find(tag => tag.tag === 'templateParams')?.props ?? {} : undefined
          const result = tags.map(tag => resolveUrl(tag, params))
          resolved = waiting.length ? result.map(tag => waiting.includes(tag.identity) ? undefined : tag) : result.slice()
          return result
        }),
        // For the URLs that had params, and those that later listeners have added.
        'tags:afterResolve': tagsListener(tags => tags.map((tag, index) => tag === resolved[index] ? tag : resolveUrl(tag))),
      },
    }
  }
}
