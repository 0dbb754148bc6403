// The two ways in which a running head becomes a page for the rules.
import { tagsOfInput } from '../engine/entry'
import { identify } from '../engine/identity'
import { createTag, positionOf, type Tag } from '../engine/tag'
import { declaresCharset } from '../server/charset'
import { keepCharsetEarly } from '../server/payload'
import { printTag } from '../server/print'
import { ORIGIN } from '../server/template/tags'
import type { AnyHead } from '../types/head'
import type { TagKey } from '../types/tag'
import { byteLength, type Page, shownInHead } from './page'

/** A tag for an element that is already in a page. */
export function tagOfElement(name: string, attributes: Iterable<{ name: string, value: string }>, text: string, inHead: boolean): Tag {
  const tag = createTag(name as TagKey, { ...ORIGIN, tagPosition: inHead ? 'head' : 'bodyClose' })
  for (const { name, value } of attributes) if (name !== 'class' && name !== 'style') tag.props[name] = value
  if (name === 'meta') tag.props.content ??= ''
  tag[name === 'title' ? 'textContent' : 'innerHTML'] = text
  return tag
}

/** What the rules may know of a head beside its tags. */
export function inputOf(head: AnyHead): Pick<Page, 'entries' | 'plugins'> {
  return { entries: [...head.entries.values()], plugins: head.plugins }
}

/** The page that a server prints for its resolved tags. */
export function printedPage(head: AnyHead, resolved: readonly Tag[]): Page {
  const tags = [...resolved]
  keepCharsetEarly(tags, '')
  const ends = new Map<Tag, number>()
  let offset = '<!doctype html><html><head>'.length
  for (const tag of shownInHead(tags)) ends.set(tag, offset += byteLength(printTag(tag)) + 1)
  // `transformHtmlTemplateRaw` leaves the template's tags in the page without resolving them.
  const template = tagsOfInput(head.entries.get(ORIGIN.rank)?.input, {})
  const kept = template.filter(({ identity, tag }) => /^(?:title|meta)$/.test(tag) && identity !== 'charset' && !tags.some(own => own.identity === identity))
  return {
    ...inputOf(head),
    tags: [...tags, ...kept],
    lacksCharset: ![...tags, ...template].some(declaresCharset) && shownInHead(tags).some(tag => /\P{ASCII}/u.test(printTag(tag))),
    endOf: tag => ends.get(tag) ?? (positionOf(tag) === 'head' ? 0 : offset),
  }
}

/** The page as a browser has it, which includes what the server sent and no entry has claimed yet. */
export function livePage(document: Document, resolved: readonly Tag[]): Page {
  const owners = new Map(resolved.map(tag => [tag.identity, tag]))
  const elements = [...document.querySelectorAll('title, meta, link')].filter(element => !element.closest('svg'))
  return {
    tags: elements.map((element) => {
      const tag = tagOfElement(element.localName, element.attributes, element.textContent ?? '', element.parentNode === document.head)
      const { origin = tag.origin, processTemplateParams } = owners.get(identify(tag)) ?? {}
      return { ...tag, origin, processTemplateParams }
    }),
  }
}
