import { isBlank, isInHead, type Tag } from '../../engine/tag'
import { rawText } from '../../engine/text'
import { declaresCharset } from '../charset'
import { escapeHtml, printProps, printTag } from '../print'
import { isFromReact } from './compact'
import { type Edit, editAttributes, insert } from './edits'
import type { Plan } from './prepare'
import { type HeadElement, newAttributeOffset } from './scan'
import type { TemplateTag } from './tags'
import { type Anchor, insertTags } from './insert'

/** The edits that give a template's head the resolved `tags`, whose entry for the template had the tags `own`. */
export type EditHead = (plan: Plan, tags: readonly TemplateTag[], separator: string, own: readonly TemplateTag[]) => Edit[]

function rewrite(html: string, element: HeadElement, original: Tag, tag: Tag): Edit[] {
  const written = { attributes: element.attributes, insertAt: newAttributeOffset(html, element) }
  const edits = editAttributes(html, written, printProps(original.props), printProps(tag.props, true))
  if (element.content && (tag.textContent !== original.textContent || tag.innerHTML !== original.innerHTML))
    edits.push({ ...element.content, text: tag.tag === 'title' ? escapeHtml(`${tag.textContent ?? ''}`) : rawText(tag) })
  return edits
}

/** Keeps, rewrites or cuts each of the template's elements, and inserts the other tags. */
export const mergeHead: EditHead = (plan, tags, separator, own) => {
  const { html, layout, originals, merging } = plan
  const kept = new Map<number, Tag>()
  const added = new Set<Tag>()
  for (const tag of tags) {
    if (!isInHead(tag)) continue
    const { element = -1 } = tag
    const original = originals[element]
    if (original?.tag === tag.tag && !kept.has(element) && (!isBlank(tag) || isBlank(original))) kept.set(element, tag)
    else if (!isBlank(tag)) added.add(tag)
  }

  // What follows a script or a stylesheet may depend on it, so its replacement takes its place, as among entries.
  const replacements = new Map<number, Tag>()
  const replaced = new Map(own.filter(({ tag, element = -1 }) => /^(?:script|style|link)$/.test(tag) && !kept.has(element)).map(tag => [tag.identity, tag]))
  for (const tag of replaced.size ? added : []) {
    const { element = -1, weight } = replaced.get(tag.identity) ?? {}
    const place = layout.elements[element]
    if (!place || place.after !== place.end || weight !== tag.weight || replacements.has(element)) continue
    replacements.set(element, tag)
    added.delete(tag)
  }

  const untouched = new Set(merging.finished.filter(tag => !tag.splitFrom))
  const edits: Edit[] = []
  const anchors: Anchor[] = []
  for (const [index, element] of layout.elements.entries()) {
    const keptTag = kept.get(index)
    const tag = keptTag ?? replacements.get(index)
    if (!keptTag) edits.push({ start: element.start, end: element.end, text: tag ? printTag(tag) : '' })
    else if (!untouched.has(keptTag)) for (const edit of rewrite(html, element, originals[index]!, keptTag)) edits.push(edit)
    if (tag && element.after !== undefined) anchors.push({ tag, after: element.after })
  }
  return edits.concat(insertTags([...added], anchors, layout.headStart, separator, isFromReact(plan)))
}

/** Adds the tags at the end of the head, but for a charset, which only counts near the start. */
export const appendToHead: EditHead = ({ layout }, tags, separator) => tags
  .filter(tag => isInHead(tag) && !isBlank(tag))
  .map(tag => insert(declaresCharset(tag) ? layout.headStart : layout.headEnd, separator + printTag(tag)))
