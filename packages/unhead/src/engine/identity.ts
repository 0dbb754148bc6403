import { isRepeatable, metaName } from './metas'
import { isKeyedInHtml, isSet, type Props, type Tag, textOf } from './tag'

/** Attributes that make two scripts or styles with one source differ: one embed script can serve two widgets, told apart by their data. */
const CONTENT_VARIANTS = /^(?:data-|(?:type|media|nomodule)$)/

/** Attributes that make two links to one URL do different things. */
const LINK_VARIANTS = ['as', 'crossorigin', 'hreflang', 'imagesrcset', 'media', 'sizes']

/** Metas that a page has one of, whatever their keys, unless they are repeatable. */
const SINGLE = /:|^(?:description|keywords|robots|viewport)$/

const AMBIGUOUS = /^"|\n/

export { metaName }

/** A link's `rel` in lower case. */
export function relOf(props: Props): string {
  return textOf(props.rel).trim().toLowerCase()
}

/**
 * A value as a part of an identity. One that could be read as several parts is quoted, so that two tags never share an
 * identity by the way their values are spelt. A line break starts the next attribute.
 */
function part(value: Props[string], ambiguous = AMBIGUOUS): string {
  const text = textOf(value)
  return ambiguous.test(text) ? JSON.stringify(text) : text
}

/** The named attributes that are set, each on a line of its own. */
function variants(props: Props, names: string[]): string {
  let text = ''
  for (const name of names) {
    // A bare `crossorigin` means `anonymous`.
    if (isSet(props[name])) text += `\n${name}=${name === 'crossorigin' && props[name] === 'anonymous' ? '' : part(props[name])}`
  }
  return text
}

/** What makes two tags the same tag. Of those that share an identity, one is rendered. */
export function identify({ tag, props, key, textContent, innerHTML }: Tag): string {
  const rel = tag === 'link' && relOf(props)
  if (tag === 'meta') {
    const name = metaName(props)
    const identity = `meta:${part(name, /["\n]|^(?:id|src|content)(?::|$)|\bkey\b/)}`
    if (name) return identity + (key && (isRepeatable(name) || !SINGLE.test(name)) ? `:key:${part(key)}` : variants(props, ['media', 'lang']))
    if (props.charset !== undefined) return 'charset'
  }
  else if (!isKeyedInHtml(tag)) {
    return tag
  }
  if (rel === 'canonical') return rel
  if (rel === 'alternate' && props.hreflang && !props.media && /^(?:text\/html)?$/i.test(textOf(props.type))) return `alternate:${part(props.hreflang).toLowerCase()}`
  if (key) return `${tag}:key:${part(key)}`
  if (props.id) return `${tag}:id:${part(props.id)}`
  if (tag === 'link') return `link:${part(rel, /["\n:]|^(?:id|key)$/)}:${part(props.href)}${variants(props, LINK_VARIANTS)}`
  const names = Object.keys(props).filter(name => tag === 'meta' || (CONTENT_VARIANTS.test(name) && props[name] !== 'text/javascript'))
  return `${tag}:${props.src ? 'src' : 'content'}:${part(props.src || textContent || innerHTML)}${variants(props, names.sort())}`
}
