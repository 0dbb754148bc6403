import { metaKind } from './metas'
import { isSet, type Props, type Tag, textOf } from './tag'

/** Attributes that make two scripts or styles with one source differ: one embed script can serve two widgets, told apart by their data. */
const CONTENT_VARIANTS = /^(?:data-|(?:type|media|nomodule)$)/

/** A meta's name, property or pragma in lower case. */
export function metaName(props: Props): string {
  return metaKind(props).name
}

/** A link's `rel` in lower case. */
export function relOf(props: Props): string {
  return textOf(props.rel).trim().toLowerCase()
}

function variant(name: string, value: Props[string]): string {
  // A bare `crossorigin` means `anonymous`.
  return isSet(value) ? `\n${name}=${name === 'crossorigin' && value === 'anonymous' ? '' : textOf(value)}` : ''
}

/** The attributes that make two links to one URL do different things. */
function linkVariants({ as, crossorigin, hreflang, imagesrcset, media, sizes }: Props): string {
  return variant('as', as) + variant('crossorigin', crossorigin) + variant('hreflang', hreflang)
    + variant('imagesrcset', imagesrcset) + variant('media', media) + variant('sizes', sizes)
}

/** What makes two tags the same tag. Of those that share an identity, one is rendered. */
export function identify({ tag, props, key, textContent, innerHTML }: Tag): string {
  let rel = ''
  if (tag === 'meta') {
    const { name, identity, keyable } = metaKind(props)
    if (name) return key && keyable ? `${identity}:key:${key}` : identity + variant('media', props.media) + variant('lang', props.lang)
    if (props.charset !== undefined) return 'charset'
  }
  else if (tag === 'link') {
    rel = relOf(props)
    if (rel === 'canonical') return 'canonical'
    if (rel === 'alternate' && props.hreflang && !props.media && (!props.type || textOf(props.type).toLowerCase() === 'text/html'))
      return `alternate:${textOf(props.hreflang).toLowerCase()}`
  }
  else if (tag !== 'script' && tag !== 'style' && tag !== 'noscript') {
    return tag
  }
  if (key) return `${tag}:key:${key}`
  if (props.id) return `${tag}:id:${textOf(props.id)}`
  if (tag === 'link') return `link:${rel}:${textOf(props.href)}${linkVariants(props)}`
  const names = Object.keys(props).filter(name => tag === 'meta' || (CONTENT_VARIANTS.test(name) && props[name] !== 'text/javascript'))
  let identity = props.src ? `${tag}:src:${textOf(props.src)}` : `${tag}:content:${textContent || innerHTML || ''}`
  for (const name of names.length > 1 ? names.sort() : names) identity += variant(name, props[name])
  return identity
}
