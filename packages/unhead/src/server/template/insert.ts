import { relOf } from '../../engine/identity'
import { endsHead, type Tag, textOf } from '../../engine/tag'
import { declaresCharset } from '../charset'
import { printTag } from '../print'
import { type Edit, insert } from './edits'

/** A tag that stays in the template's head, and the offset where a new one may follow it. */
export interface Anchor {
  readonly tag: Tag
  readonly after: number
}

type Test = (tag: Tag) => boolean

function isScript({ tag, props }: Tag, type: string): boolean {
  return tag === 'script' && textOf(props.type).toLowerCase() === type
}

const mayLoad: Test = ({ tag }) => tag !== 'meta' && tag !== 'title' && tag !== 'base'

/** Whether the tag is ignored outside the head, and has no place to keep among scripts and styles. */
const needsHead: Test = tag => !mayLoad(tag) || (tag.tag === 'link' && !/stylesheet|preload/.test(relOf(tag.props)))

/** Pairs of kinds, of which the first only works ahead of the second. */
const PRECEDES: [Test, Test][] = [
  [({ tag }) => tag === 'base', mayLoad],
  [tag => isScript(tag, 'importmap'), tag => isScript(tag, 'module') || relOf(tag.props) === 'modulepreload'],
  [needsHead, endsHead],
]

/** Puts each tag after the last anchor that is no heavier, or else at `start`, unless that would break the page. */
export function insertTags(tags: readonly Tag[], anchors: readonly Anchor[], start: number, separator: string, isFromReact: boolean): Edit[] {
  const kept = anchors.map(({ tag }) => tag)
  const firstOf = (test: Test): number => {
    const index = kept.findIndex(test)
    return index < 0 ? kept.length : index
  }
  const rules = PRECEDES.map(([early, late]) => ({ early, late, latest: firstOf(late), earliest: kept.findLastIndex(early) + 1 }))
  // A long policy must not push the charset out of the first 1,024 bytes, but has to precede what it governs.
  const charset = firstOf(declaresCharset)
  let passed = charset < firstOf(mayLoad) ? charset + 1 : 0
  const lightestFrom = kept.map(({ weight }) => weight)
  for (let index = kept.length - 2; index >= 0; index--) lightestFrom[index] = Math.min(lightestFrom[index]!, lightestFrom[index + 1]!)
  const lastOfName = new Map(isFromReact ? kept.map(({ tag }, index) => [tag, index + 1]) : [])

  return tags.map((tag) => {
    while (passed < kept.length && lightestFrom[passed]! <= tag.weight) passed++
    // An og:image:width that comes without an image belongs to the template's first one.
    const root = tag.root && tag.list === tag.identity ? kept.findIndex(({ identity }) => identity === tag.root) : -1
    let place = declaresCharset(tag) ? 0 : root + 1 || passed
    // React hydrates the first script, style or noscript that it meets as its own.
    if (/script|style/.test(tag.tag)) place = Math.max(place, lastOfName.get(tag.tag) ?? 0)
    for (const { early, late, earliest, latest } of rules) {
      if (early(tag)) place = Math.min(place, latest)
      else if (late(tag)) place = Math.max(place, earliest)
    }
    return insert(anchors[place - 1]?.after ?? start, separator + printTag(tag))
  })
}
