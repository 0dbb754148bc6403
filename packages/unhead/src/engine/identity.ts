import { isSet, type Props, type Tag, textOf } from './tag'

/** Metas that may have several values. */
const REPEATABLE = /^(?:(?:og:(?:image|video|audio)|twitter:image)(?::|$)|citation_|(?:og:(?:locale:alternate|see_also)|(?:article|book|video):(?:tag|author|actor|director|writer)|music:(?:song|musician)|fb:(?:admins|pages)|author|theme-color|origin-trial|.*verif(?:y|ication)|msvalidate\.01)$)/

/** Metas that a page has one of, whatever their keys. */
const SINGLE = /:|^(?:description|keywords|robots|viewport)$/

/** Attributes that make two links to one URL do different things. */
const LINK_VARIANTS = ['as', 'crossorigin', 'hreflang', 'imagesrcset', 'media', 'sizes']

/** The same for scripts and styles: one embed script can serve two widgets, told apart by their data. */
const CONTENT_VARIANTS = /^(?:data-|(?:type|media|nomodule)$)/

/** A meta's name, property or pragma in lower case. */
export function metaName(props: Props): string {
  return textOf(props.name || props.property || props['http-equiv']).toLowerCase()
}

/** Whether one entry may give a meta of this name several values. */
export function isRepeatable(name: string): boolean {
  return REPEATABLE.test(name)
}

/** A link's `rel` in lower case. */
export function relOf(props: Props): string {
  return textOf(props.rel).toLowerCase()
}

function describe(props: Props, names: string[]): string {
  let text = ''
  for (const name of names) {
    const value = props[name]
    // A bare `crossorigin` means `anonymous`.
    if (isSet(value)) text += `\n${name}=${value === 'anonymous' ? '' : textOf(value)}`
  }
  return text
}

/** What makes two tags the same tag. Of those that share an identity, one is rendered. */
export function identify({ tag, props, key, textContent, innerHTML }: Tag): string {
  if (tag === 'meta') {
    const name = metaName(props)
    if (!name && props.charset !== undefined) return 'charset'
    if (name) {
      const keyed = key && (isRepeatable(name) || !SINGLE.test(name))
      return keyed ? `meta:${name}:key:${key}` : `meta:${name}${props.media || props.lang ? describe(props, ['media', 'lang']) : ''}`
    }
  }
  else if (tag === 'link') {
    const rel = relOf(props)
    if (rel === 'canonical') return rel
    if (rel === 'alternate' && props.hreflang && !props.media && (props.type ?? 'text/html') === 'text/html')
      return `alternate:${textOf(props.hreflang).toLowerCase()}`
  }
  else if (tag !== 'script' && tag !== 'style' && tag !== 'noscript') {
    return tag
  }
  if (key) return `${tag}:key:${key}`
  if (props.id) return `${tag}:id:${textOf(props.id)}`
  if (tag === 'link') return `link:${relOf(props)}:${textOf(props.href)}${describe(props, LINK_VARIANTS)}`
  const names = Object.keys(props).filter(name => tag === 'meta' || (CONTENT_VARIANTS.test(name) && props[name] !== 'text/javascript'))
  return (props.src ? `${tag}:src:${textOf(props.src)}` : `${tag}:content:${textContent || innerHTML || ''}`) + describe(props, names.sort())
}
