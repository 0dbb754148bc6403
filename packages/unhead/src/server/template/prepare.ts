import { errorAt } from '../../engine/errors'
import { identify } from '../../engine/identity'
import { warnOnce } from '../../engine/mistakes'
import { MAX_TAGS, TOO_MANY_TAGS } from '../../engine/normalize'
import { isObject } from '../../engine/read'
import type { Tag } from '../../engine/tag'
import type { SerializableHead } from '../../types/schema'
import { printProps } from '../print'
import type { BodyScript } from './body'
import { type Layout, scanTemplate } from './scan'
import { finishTemplateTags, hideDefaults, readAttributes, readContent, tagOfElement, tagWith } from './tags'

const MAX_LENGTH = 33_554_432

/** A template that has been read once, for any number of requests. */
export interface PreparedTemplate {
  /** The template's text. */
  readonly html: string
  /** The template's head tags and the attributes of its `html` and `body`. */
  readonly input: SerializableHead
}

/** The tags of a template's entry, before and after they got identities and weights. */
export interface TagSet {
  readonly fresh: readonly Tag[]
  readonly finished: readonly Tag[]
  /** No part of the entry, but a script of another entry replaces its equal among these. */
  readonly bodyScripts: readonly BodyScript[]
}

/** All that a request needs to know of a template. */
export interface Plan extends PreparedTemplate {
  readonly layout: Layout
  /** One tag for each of the layout's elements. */
  readonly originals: readonly Tag[]
  /** The template's own attributes, as we would print them. */
  readonly htmlAttrs: string
  readonly bodyAttrs: string
  readonly merging: TagSet
  readonly raw: TagSet
}

const plans = new WeakMap<object, Plan>()

function checkText(html: unknown): asserts html is string {
  if (typeof html !== 'string') {
    const given = isObject(html) ? html.constructor?.name ?? 'Object' : html === null ? 'null' : typeof html
    throw new TypeError(`[unhead] The template must be a string, but is ${given}. Pass its text, as from await readFile(path, 'utf8').`)
  }
  if (html.length > MAX_LENGTH)
    throw new RangeError(`[unhead] The template has ${html.length} characters, past the limit of 32 MB. Add the page's content after the head is in it.`)
  if (/^\uFFFD{0,2}\0?(?:[^\0]\0){3}/.test(html))
    throw new Error('[unhead] The template is UTF-16 that was read as UTF-8. Save the file as UTF-8.')
}

function readInput(html: string, layout: Layout): SerializableHead {
  const input: Record<string, unknown> = {}
  const lists: Record<string, object[]> = {}
  if (layout.html.attributes.length) input.htmlAttrs = readAttributes(layout.html.attributes)
  if (layout.body.attributes.length) input.bodyAttrs = readAttributes(layout.body.attributes)
  for (const element of layout.elements) {
    const values = readAttributes(element.attributes)
    const content = readContent(html, element)
    if (element.name === 'title') input.title ??= content
    else if (element.name === 'base') input.base ??= values
    else (lists[element.name] ??= []).push(Object.freeze(content ? { ...values, innerHTML: content } : values))
  }
  Object.values(Object.assign(input, lists)).forEach(Object.freeze)
  return Object.freeze(input)
}

function tagSet(fresh: Tag[], bodyScripts: BodyScript[] = []): TagSet {
  return { fresh, finished: finishTemplateTags(fresh), bodyScripts }
}

function createPlan(html: unknown): Plan {
  checkText(html)
  const layout = scanTemplate(html)
  if (layout.elements.length > MAX_TAGS) throw errorAt(['the template'], new Error(TOO_MANY_TAGS))
  if (typeof process !== 'undefined' && process.env.NODE_ENV !== 'production' && html.includes('\uFFFD'))
    warnOnce('The template holds U+FFFD, the mark of bytes that were read in the wrong encoding. Save the file as UTF-8.')
  const originals = layout.elements.map((element, index) => tagOfElement(html, element, index))
  const htmlTag = tagWith('htmlAttrs', readAttributes(layout.html.attributes))
  const bodyTag = tagWith('bodyAttrs', readAttributes(layout.body.attributes))
  const roots = [htmlTag, bodyTag].filter(tag => Object.keys(tag.props).length)
  const bodyScripts = layout.bodyScripts.map(script => ({ start: script.start, end: script.end, identity: identify(tagOfElement(html, script)) }))
  return {
    html,
    input: readInput(html, layout),
    layout,
    originals,
    htmlAttrs: printProps(htmlTag.props),
    bodyAttrs: printProps(bodyTag.props),
    merging: tagSet([...roots, ...originals], bodyScripts),
    raw: tagSet([...roots, ...hideDefaults(originals)]),
  }
}

/** The plan of a template. A copy of a prepared one, such as a worker receives, is read again. */
export function planOf(template: string | PreparedTemplate): Plan {
  return isObject(template) ? plans.get(template) ?? createPlan(template.html ?? template) : createPlan(template)
}

/**
 * Reads a template once, so that no request has to.
 * @example
 * const template = prepareTemplate(await readFile('index.html', 'utf8'))
 * const page = transformHtmlTemplate(head, template)
 */
export function prepareTemplate(html: string): PreparedTemplate {
  const plan = createPlan(html)
  const template = Object.freeze({ html, input: plan.input })
  plans.set(template, plan)
  return template
}

/** A prepared template that has further fields. */
export function prepareWith<Fields extends object>(html: string, fieldsOf: (plan: Plan) => Fields): PreparedTemplate & Fields {
  const plan = createPlan(html)
  const template = { html, input: plan.input, ...fieldsOf(plan) }
  plans.set(Object.freeze(template), plan)
  return template
}
