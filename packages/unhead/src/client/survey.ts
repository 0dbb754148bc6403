import { MINIFIED } from '../engine/fingerprint'
import { identify } from '../engine/identity'
import { metaKind } from '../engine/metas'
import { weigh } from '../engine/order'
import { createTag, isAttributes, type Tag, textOf } from '../engine/tag'
import { rawText } from '../engine/text'
import type { TagKey } from '../types/tag'
import type { Stage } from './binding'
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
  const loose = name === 'meta' ? metaKind(props).root ?? metaKind(props).name : textOf(props.src ?? props.href) || text
  return [asParsed(identify(written)), asParsed(`~${name}:${loose}`)]
}

/** A meta's exact address narrowed by its content, since thousands may share a name. */
export function withContent(address: string, content: string | null | undefined): string {
  return asParsed(`${address}\n#${content}`)
}

/** The weight and addresses of an element, or nothing if it is not of a kind that a head holds. */
export function describe(element: Element): { weight: number, addresses: string[] } | undefined {
  if (!descriptions.has(element) && /^(?:title|base|meta|link|style|(?:no)?script)$/.test(element.localName)) {
    const tag = createTag(element.localName as TagKey, {})
    for (const { name, value } of element.attributes) tag.props[name] = value
    tag.key = element.getAttribute('data-hid') ?? undefined
    tag.textContent = element.textContent!
    const source = element.getAttribute(MINIFIED)
    descriptions.set(element, { weight: weigh(tag), addresses: source ? [...addressesOf(tag), MINIFIED, source] : addressesOf(tag) })
  }
  return descriptions.get(element)
}

/** Finds the children of the head and the body that the stage does not use. */
export function surveyDocument(stage: Stage): Survey {
  const { document, bindings } = stage
  const survey: Survey = new Map()
  let index = 0
  let cursor = 0
  for (const parent of [document.head, document.body]) {
    for (let element = parent?.firstElementChild; element; element = element.nextElementSibling) {
      // Our own elements mostly come in the order of the bindings, which is quicker to check than a ledger.
      while (cursor < bindings.length && element !== bindings[cursor]!.element && (!bindings[cursor]!.element || isAttributes(bindings[cursor]!.tag))) cursor++
      if (element === bindings[cursor]?.element ? ++cursor : peekLedger(element)?.layers.has(stage)) continue
      const stranger = { element: element as HTMLElement, index: index++ }
      const addresses = describe(element)?.addresses ?? []
      // The content may have changed since the element was described.
      for (const address of element.localName === 'meta' ? [...addresses, withContent(addresses[0]!, element.getAttribute('content'))] : addresses)
        if (!survey.get(address)?.push(stranger)) survey.set(address, [stranger])
    }
  }
  return survey
}
