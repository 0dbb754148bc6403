// Mistakes that only the input of a head shows, and its HTML does not.
import { metaName } from '../../engine/identity'
import { pickWinner } from '../../engine/merge'
import { isPlain } from '../../engine/read'
import { isAttributes, type Tag } from '../../engine/tag'
import { blame, bodyOf, contentOf, CRAWLERS, directivesIn, type Fix, type Page, type Problem, quote } from '../page'
import { closest } from './names'

const FIELDS = ' title titleTemplate templateParams base htmlAttrs bodyAttrs meta link style script noscript '
const LISTS = /^(?:meta|link|style|(?:no)?script)$/
const FLAT_KEYS = /^(?:description|keywords|robots|viewport|charset|author|themeColor|(?:og|twitter|article)[A-Z]\w+)$/

/** The entries of users, without the defaults and a template. */
function ownEntries({ entries = [] }: Page): NonNullable<Page['entries']> {
  return entries.filter(({ options }) => (options.rank ?? 0) >= 0)
}

function ownTags(page: Page): Tag[] {
  return ownEntries(page).flatMap(({ tags }) => tags)
}

/** What a weaker meta forbids, and its winner does not. */
function lostRestriction(loser: Tag, winner: Tag): string | undefined {
  if (metaName(loser.props) === 'content-security-policy') return contentOf(loser) === contentOf(winner) ? undefined : contentOf(loser)
  const kept = directivesIn(winner).flatMap(rule => rule === 'none' ? [rule, 'noindex', 'nofollow'] : rule)
  return directivesIn(loser).filter(rule => rule.startsWith('no') && !kept.includes(rule)).join(', ')
}

/** In HTML two such metas add up, but in one entry the later replaces the earlier. */
export function droppedDuplicate(page: Page): Problem[] {
  return ownEntries(page).flatMap(({ tags }) => {
    const guards = tags.filter(({ tag, props }) => tag === 'meta' && [...CRAWLERS, 'content-security-policy'].includes(metaName(props)))
    return guards.flatMap((tag) => {
      const lost = lostRestriction(tag, pickWinner(guards.filter(({ identity }) => identity === tag.identity)))
      return lost ? blame([tag], `loses ${quote(lost)} to a duplicate in the same entry. To keep both, write one meta with a list as its content.`) : []
    })
  })
}

/** An entry has the `mode` option of Unhead 1 and 2. */
export function deprecatedOptionMode(page: Page): Problem[] {
  return ownEntries(page).flatMap(({ options, tags: [tag] }) => 'mode' in options && options.mode && options.mode !== 'all'
    ? [{ tag, message: `The option mode: ${quote(String(options.mode))} does nothing, so the entry is rendered on both sides. Push it only on the side that you mean.` }]
    : [])
}

function complainOfField(field: string, value: unknown): Problem | undefined {
  const complain = (complaint: string, fix?: Fix): Problem => ({ message: `${quote(field)} ${complaint}`, fix })
  // A ref, a store or a promise has no text of its own.
  const isTag = typeof value === 'string' || (isPlain(value) && Object.values(value).some(item => typeof item === 'string'))
  if (LISTS.test(field)) return value && isTag ? complain('is not a list. Put its value in [ ].') : undefined
  if (FLAT_KEYS.test(field)) return complain('is not a field of useHead, and is left out. Give it to useSeoMeta.')
  const meant = closest(FIELDS, field)
  return meant ? complain(`is not a field of useHead, and is left out. Did you mean "${meant}"?`, { field, rename: meant }) : undefined
}

function complainOfTag(tag: Tag): string | undefined {
  // Attribute names are in lower case by now.
  const stray = isAttributes(tag) && Object.keys(tag.props).find(name => !/^(?:title|style)$/.test(name) && FIELDS.toLowerCase().includes(` ${name} `))
  if (stray) return `has "${stray}", which is printed as an attribute. Move it out of ${tag.tag}, to the top of the input.`
  if (tag.tag === 'meta' && !['name', 'property', 'http-equiv', 'charset', 'itemprop'].some(name => name in tag.props) && contentOf(tag))
    return `with the content ${quote(contentOf(tag))} has no name. Give it "name", "property" or "http-equiv".`
}

/** A field is misplaced, misspelt or of the wrong kind. Other fields may be a plugin's. */
export function invalidInputShape(page: Page): Problem[] {
  const fields = ownEntries(page).flatMap(({ input, tags: [tag] }) => Object.entries(isPlain(input) ? input : {}).flatMap(([field, value]) => {
    const isPlugins = [...page.plugins?.values() ?? []].some(plugin => plugin.fields?.[field])
    const problem = value !== undefined && !isPlugins && complainOfField(field, value)
    return problem ? [{ ...problem, tag }] : []
  }))
  return [...fields, ...ownTags(page).flatMap((tag) => {
    const complaint = complainOfTag(tag)
    return complaint ? blame([tag], complaint) : []
  })]
}

/** Large inline code is known by its text alone. */
export function largeInlineContentWithoutKey(page: Page, { minLength }: { minLength: number }): Problem[] {
  const large = ownTags(page).filter(tag => /^(?:script|style)$/.test(tag.tag) && !tag.key && !tag.props.id && !tag.props.src && bodyOf(tag).length >= minLength)
  return blame(large, 'is large and has no key, so its whole text is compared to tell it from others. Give it a "key".')
}

/** `before:` or `after:` is used, and nothing reads it. */
export function missingAliasSortingPlugin(page: Page): Problem[] {
  if (page.plugins?.has('aliasSorting') ?? true) return []
  return ownTags(page).filter(({ tagPriority }) => /^(?:before|after):/.test(String(tagPriority)))
    .flatMap(tag => blame([tag], `has tagPriority ${quote(String(tag.tagPriority))}, which does nothing by itself. Add AliasSortingPlugin.`))
}

/** Params are given, and nothing fills them in. `schemaOrg` is read by the schema.org plugin. */
export function missingTemplateParamsPlugin(page: Page): Problem[] {
  const tag = ownTags(page).find(({ tag, props }) => tag === 'templateParams' && Object.keys(props).some(name => name !== 'schemaOrg'))
  if (!tag || (page.plugins?.has('template-params') ?? true)) return []
  return [{ tag, message: '"templateParams" does nothing by itself. Add TemplateParamsPlugin.' }]
}

/** A tag is placed by a number, which only means something beside the built-in weights. */
export function numericTagPriority(page: Page): Problem[] {
  return ownTags(page).filter(({ tagPriority, origin }) => typeof tagPriority === 'number' && origin.tagPriority === undefined)
    .flatMap(tag => blame([tag], `has tagPriority ${tag.tagPriority}, which overrides the order of its kind. Prefer "critical", "high" or "low".`))
}
