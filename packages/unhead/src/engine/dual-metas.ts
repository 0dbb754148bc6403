// `<meta name="description" property="og:description">` is two metas in one element, and each can lose to another meta.
// So it is resolved as two tags, and is one element again if both come through unchanged.
import { type Tag, textOf, withProp } from './tag'

/** A meta with a name and another property as one tag for each. Any other tag stays one. */
export function splitDual(tag: Tag): Tag[] {
  const { name, property } = tag.props
  if (tag.tag !== 'meta' || !name || !property || textOf(name).toLowerCase() === textOf(property).toLowerCase()) return [tag]
  return ['property', 'name'].map(other => ({ ...withProp(tag, other, null), splitFrom: tag }))
}

/** Joins the halves that have both won, and still have the same content. */
export function joinDuals(tags: Tag[]): Tag[] {
  const properties = new Map(tags.filter(tag => tag.splitFrom && !tag.props.name).map(tag => [tag.splitFrom, tag]))
  const joined = new Set<Tag>()
  return tags.map((tag) => {
    const half = tag.props.name && properties.get(tag.splitFrom)
    return half && half.props.content === tag.props.content && joined.add(half) ? withProp(tag, 'property', half.props.property as string) : tag
  }).filter(tag => !joined.has(tag))
}
