import { identify, metaName } from '../engine/identity'
import { rootName } from '../engine/lists'
import { weigh } from '../engine/order'
import { createTag, type Tag, textOf } from '../engine/tag'
import { rawText } from '../engine/text'
import type { TagKey } from '../types/tag'
import { asParsed } from './facts'
import { peekLedger } from './ledger'

/** An element that a head does not use yet, and its place among those. */
export interface Stranger {
  element: HTMLElement
  index: number
}

/** Strangers by each of their addresses, in document order. */
export type Survey = Map<string, Stranger[]>

const descriptions = new WeakMap<Element, { weight: number, addresses: string[] } | undefined>()

/**
 * Where to look for a tag's element. The first address is its identity as far as HTML shows it. The second finds what
 * that misses: an element that a script has changed, inline text in its escaped form, the properties of an image.
 */
export function addressesOf(tag: Tag): [exact: string, loose: string] {
  const { tag: name, props } = tag
  const text = name === 'script' || name === 'style' ? rawText(tag) : undefined
  const written = { ...tag, key: name === 'meta' ? undefined : tag.key, textContent: text, innerHTML: undefined }
  const loose = name === 'meta' ? rootName(metaName(props)) ?? metaName(props) : textOf(props.src ?? props.href) || text
  return [asParsed(identify(written)), asParsed(`~${name}:${loose}`)]
}

/** The weight and addresses of an element, or nothing if it is not of a kind that a head holds. */
export function describe(element: Element): { weight: number, addresses: string[] } | undefined {
  if (!descriptions.has(element) && /^(?:title|base|meta|link|style|(?:no)?script)$/.test(element.localName)) {
    const tag = createTag(element.localName as TagKey, {})
    for (const { name, value } of element.attributes) tag.props[name] = value
    tag.key = element.getAttribute('data-hid') ?? undefined
    tag.textContent = element.textContent!
    descriptions.set(element, { weight: weigh(tag), addresses: addressesOf(tag) })
  }
  return descriptions.get(element)
}

/** Finds the children of the head and the body that `owner` does not use. */
export function surveyDocument(document: Document, owner: object): Survey {
  const survey: Survey = new Map()
  let index = 0
  for (const parent of [document.head, document.body]) {
    for (let element = parent?.firstElementChild; element; element = element.nextElementSibling) {
      if (peekLedger(element)?.layers.has(owner)) continue
      const stranger = { element: element as HTMLElement, index: index++ }
      for (const address of describe(element)?.addresses ?? [])
        if (!survey.get(address)?.push(stranger)) survey.set(address, [stranger])
    }
  }
  return survey
}
