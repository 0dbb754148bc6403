import { isBlank, positionOf, type Tag } from '../../engine/tag'
import { printTag } from '../print'
import type { Edit } from './edits'
import type { TemplateTag } from './tags'
import type { Span } from './tokenizer'

/** A script that is a child of the template's body. */
export interface BodyScript extends Span {
  readonly identity: string
}

/** Untrusted input could name the page's own script by its `id`. */
function canReplace(tag: TemplateTag): boolean {
  return tag.tag === 'script' && tag.element === undefined && !tag.origin._safe && !isBlank(tag)
}

/** The edits that cut the body's scripts which an entry has too, and the tags that have yet to be printed. */
export function replaceBodyScripts(scripts: readonly BodyScript[], tags: readonly TemplateTag[]): [edits: Edit[], rest: readonly Tag[]] {
  if (!scripts.length) return [[], tags]
  const winners = new Map(tags.filter(canReplace).map(tag => [tag.identity, tag]))
  const placed = new Set<Tag>()
  const edits: Edit[] = []
  for (const { identity, start, end } of scripts) {
    const winner = winners.get(identity)
    if (!winner) continue
    // At the end of the body it would come too late for the code that follows the template's.
    const takesPlace = positionOf(winner) === 'bodyClose' && !placed.has(winner)
    if (takesPlace) placed.add(winner)
    edits.push({ start, end, text: takesPlace ? printTag(winner) : '' })
  }
  return [edits, tags.filter(tag => !placed.has(tag))]
}
