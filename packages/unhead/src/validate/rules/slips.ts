// Input that does not say what its author meant.
import { metaName } from '../../engine/identity'
import { isAttributes, isSet, textOf } from '../../engine/tag'
import { blame, bodyOf, contentOf, type Page, type Problem, quote, relationsOf, urlOf } from '../page'
import { closest, isListedIn, LINK_RELATIONS, META_NAMES } from './names'

/** `%site.name`, `%PUBLIC_URL%`, or a `%s` beside a separator; not "50%off", "%APPDATA%" or "%s in printf". */
const PARAM = /(?<![\w%])%(?:[a-z]\w+(?:\.\w+)*|[A-Z]+_[A-Z_]+%)|^%s(?=$| [|·•–—-] )|(?<= [|·•–—-] )%s$/g

/** A name is a letter or two away from a well-known one. */
export function possibleTypo({ tags }: Page): Problem[] {
  return tags.filter(({ tag }) => tag === 'meta' || tag === 'link').flatMap((tag) => {
    const isMeta = tag.tag === 'meta'
    const words = isMeta ? [metaName(tag.props)] : relationsOf(tag)
    const meant = words.map(word => closest(isMeta ? META_NAMES : LINK_RELATIONS, word) ?? word).join(' ')
    const field = isMeta ? ['name', 'property', 'http-equiv'].find(name => tag.props[name])! : 'rel'
    return meant === words.join(' ') ? [] : blame([tag], `looks like a typo. Did you mean ${quote(meant)}?`, { field, value: meant })
  })
}

/** A well-known meta says nothing. Frameworks use empty ones of their own as markers. */
export function emptyMetaContent({ tags }: Page): Problem[] {
  const empty = tags.filter(tag => tag.tag === 'meta' && typeof tag.props.content === 'string' && !contentOf(tag) && isListedIn(META_NAMES, metaName(tag.props)))
  return blame(empty, 'has no content. Fill it in, or leave the tag out.')
}

function findParam(text: string): string | undefined {
  const isUrl = text.includes('/')
  return text.match(PARAM)?.find(param => !(isUrl ? /^%[\da-f]{2}/ : /^%[\da-f]{2}$/).test(param))
}

/** A template's placeholder has reached the page. */
export function unresolvedTemplateParam({ tags }: Page): Problem[] {
  return tags.filter(tag => tag.processTemplateParams !== false).flatMap((tag) => {
    const isKnownMeta = tag.tag === 'meta' && isListedIn(META_NAMES, metaName(tag.props))
    const param = findParam(isKnownMeta ? contentOf(tag) : tag.tag === 'title' ? bodyOf(tag).trim() : tag.tag === 'link' ? urlOf(tag).replace(/^data:[^]*/, '') : '')
    return param ? blame([tag], `still holds the placeholder ${quote(param)}. Give it a value; in Unhead, with templateParams and TemplateParamsPlugin.`) : []
  })
}

function withField({ tags }: Page, field: string, rename: string, value?: string): Problem[] {
  const old = tags.filter(tag => !isAttributes(tag) && isSet(tag.props[field]) && textOf(tag.props[field]) !== 'false')
  const remedy = value ? `${rename}: "${value}"` : `"${rename}"`
  return blame(old, `has the old field "${field}", which is now a plain attribute. Write ${remedy}, or add DeprecationsPlugin.`, { field, rename, value })
}

/** A tag has `children`. */
export function deprecatedChildren(page: Page): Problem[] {
  return withField(page, 'children', 'innerHTML')
}

/** A tag has `hid` or `vmid`. */
export function deprecatedHid(page: Page): Problem[] {
  return [...withField(page, 'hid', 'key'), ...withField(page, 'vmid', 'key')]
}

/** A tag has `body`. */
export function deprecatedBody(page: Page): Problem[] {
  return withField(page, 'body', 'tagPosition', 'bodyClose')
}
