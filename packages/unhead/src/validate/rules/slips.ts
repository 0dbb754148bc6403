// Input that does not say what its author meant.
import { metaName, relOf } from '../../engine/identity'
import { isAttributes, isSet, textOf } from '../../engine/tag'
import { blame, bodyOf, contentOf, type Page, type Problem, quote, urlOf } from '../page'
import { LINK_RELATIONS, META_NAMES } from './names'

/** `%site.name`, `%PUBLIC_URL%`, or a `%s` beside a separator; not "50%off", "%APPDATA%" or "%s in printf". */
const PARAM = /(?<![\w%])%(?:[a-z]\w+(?:\.\w+)*|[A-Z]+_[A-Z_]+%)|^%s(?=$| [|·•–—-] )|(?<= [|·•–—-] )%s$/g

/** Whether a list from `names.ts` has the name. Each of its names follows a space. */
function includes(list: string, name: string): boolean {
  return /^\S+$/.test(name) && (list.includes(` ${name} `) || list.includes(` ${name}\n`))
}

/** Whether at most `edits` insertions, deletions, changes or swaps of neighbours turn one word into the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true
  if (!edits || Math.abs(a.length - b.length) > edits) return false
  let same = 0
  while (a[same] === b[same]) same++
  const skipping = (inA: number, inB: number): boolean => isWithin(edits - 1, a.slice(same + inA), b.slice(same + inB))
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (a[same] === b[same + 1] && a[same + 1] === b[same] && skipping(2, 2))
}

function suggest(list: string, name: string): string | undefined {
  // Numbered names, such as `twitter:label2`, are their own.
  if (!name || includes(list, name.replace(/\d+$/, ''))) return
  const known = list.split(/\s+/).filter(other => other[0] === name[0])
  return known.find(other => isWithin(1, name, other)) ?? known.find(other => other.length > 10 && isWithin(2, name, other))
}

/** A name is a letter or two away from a well-known one. */
export function possibleTypo({ tags }: Page): Problem[] {
  return tags.flatMap((tag) => {
    const meant = tag.tag === 'meta' ? suggest(META_NAMES, metaName(tag.props)) : tag.tag === 'link' && suggest(LINK_RELATIONS, relOf(tag.props))
    return meant ? blame([tag], `looks like a typo. Did you mean "${meant}"?`) : []
  })
}

/** A well-known meta says nothing. Frameworks use empty ones of their own as markers. */
export function emptyMetaContent({ tags }: Page): Problem[] {
  const empty = tags.filter(tag => tag.tag === 'meta' && typeof tag.props.content === 'string' && !contentOf(tag) && includes(META_NAMES, metaName(tag.props)))
  return blame(empty, 'has no content. Fill it in, or leave the tag out.')
}

function findParam(text: string): string | undefined {
  const isUrl = text.includes('/')
  return text.match(PARAM)?.find(param => !(isUrl ? /^%[\da-f]{2}/ : /^%[\da-f]{2}$/).test(param))
}

/** A template's placeholder has reached the page. */
export function unresolvedTemplateParam({ tags }: Page): Problem[] {
  return tags.filter(tag => tag.processTemplateParams !== false).flatMap((tag) => {
    const isKnownMeta = tag.tag === 'meta' && includes(META_NAMES, metaName(tag.props))
    const param = findParam(isKnownMeta ? contentOf(tag) : tag.tag === 'title' ? bodyOf(tag).trim() : tag.tag === 'link' ? urlOf(tag).replace(/^data:[^]*/, '') : '')
    return param ? blame([tag], `still holds the placeholder ${quote(param)}. Give it a value; in Unhead, with templateParams and TemplateParamsPlugin.`) : []
  })
}

function withField({ tags }: Page, name: string, remedy: string): Problem[] {
  const old = tags.filter(tag => !isAttributes(tag) && isSet(tag.props[name]) && textOf(tag.props[name]) !== 'false')
  return blame(old, `has the old field "${name}", which is now a plain attribute. Write ${remedy}, or add DeprecationsPlugin.`)
}

/** A tag has `children`. */
export function deprecatedChildren(page: Page): Problem[] {
  return withField(page, 'children', '"innerHTML"')
}

/** A tag has `hid` or `vmid`. */
export function deprecatedHid(page: Page): Problem[] {
  return [...withField(page, 'hid', '"key"'), ...withField(page, 'vmid', '"key"')]
}

/** A tag has `body`. */
export function deprecatedBody(page: Page): Problem[] {
  return withField(page, 'body', 'tagPosition: "bodyClose"')
}
