// What an adapter's head adds to the match. It knows which entries hydrate, so what stands at their addresses is the
// server's rendering of them, whatever it says. A page with no adapter does not load this file.
import { metaName } from '../engine/metas'
import { isAttributes, isInHead, type Tag, textOf } from '../engine/tag'
import { isJson, rawText } from '../engine/text'
import type { AnyHead, HeadEntry } from '../types/head'
import { tagOf } from './address'
import { isExecutable } from './elements'
import { shapeOfJson } from './json-shape'
import { match } from './match'
import { claim } from './ownership'
import { indexBy, type Matching } from './pair'
import { matchers } from './pass'
import { claimElements } from './render'
import { canRewrite } from './reuse'
import { isKeyedMeta, replaceRivals, startsList } from './rivals'
import type { Pass, Slot } from './state'
import { isStreamed } from './streamed'
import { valuesOf } from './values'

/**
 * What stays the same when the server and the browser compute other values: the type of JSON, and the selectors and
 * properties of a style. A script that runs has no such address, because running twice is better than never.
 */
function shapeAddress(tag: Tag): string | false {
  const text = rawText(tag)
  if (tag.key || tag.props.id) return false
  if (tag.tag === 'script') return isJson(tag) && textOf(tag.props.type) + shapeOfJson(text)
  return /style|noscript/.test(tag.tag) && tag.tag + text.replace(/\/\*.*?\*\/|:[^;{}]+(?=[;}])|\W/gs, '')
}

/** Lists the free slots that have a tag's shape. Only the server's elements are found that way, and their code may be of any length. */
function indexByShape({ open, free, isHydrating }: Matching): (tag: Tag) => Slot[] {
  const isAnyServed = [...open].some(tag => isHydrating(tag) && shapeAddress(tag))
  const served = [...free].filter(slot => isAnyServed || isStreamed(slot.element!))
  return indexBy(served, (tag, element) => shapeAddress(element ? tagOf(element)! : tag))
}

function canTakeOver(tag: Tag, slot: Slot): boolean {
  // The key of an inline script is enough, since minifiers also rename and reorder code.
  if (isExecutable(slot.element!) && !slot.tag.props.src) return canRewrite(tag, { ...slot, tag: { ...tag, props: slot.tag.props } })
  return metaName(slot.tag.props) === metaName(tag.props) && canRewrite(tag, slot)
}

function findServed(matching: Matching, rivalsOf: (tag: Tag) => Slot[]): void {
  const { pass, open, pairs, free } = matching
  const shapesOf = indexByShape(matching)
  // An equal element settles it, except that the server's list may be longer.
  const kept = new Set(pass.slots)
  const found = [...pairs.keys()].filter(tag => startsList(tag) && !kept.has(pairs.get(tag)!))
  for (const tag of [...found, ...open]) {
    const hydrating = matching.isHydrating(tag)
    const exact = rivalsOf(tag)
    if (!hydrating && exact.length) continue
    // A framework may render a late part afresh instead of hydrating it. What a patch has added is the server's even so.
    const alike = shapesOf(tag).filter(slot => free.has(slot) && (hydrating || isStreamed(slot.element!)))
    // Any of several elements with one name or shape may be this tag's. The server prints ours behind the page's.
    const rivals = !exact.length ? alike.slice(-1) : isKeyedMeta(tag) ? exact.slice(-1) : exact
    for (const { element } of rivals) if (isStreamed(element!)) pass.ours.add(element!)
    replaceRivals(matching, tag, rivals, canTakeOver)
    const slot = pairs.get(tag)
    if (slot && rivals.includes(slot)) {
      // It may have been another tag's, in another place.
      pass.needsOrder = true
      slot.needsPlace = !!shapeAddress(tag) && !(isInHead(tag) && slot.element!.parentNode === pass.document.head)
    }
    // The first value of a list that has to wait gets no slot, and its element still goes with it.
    else if (slot && matching.skipped.has(tag.list)) replaceRivals(matching, tag, [slot], canTakeOver)
  }
}

/** Claims the values of `<html>` and `<body>` that a hydrating entry names, whether or not they have won. */
function claimAttributes(pass: Pass, entry: HeadEntry<unknown>): void {
  for (const tag of entry.tags.filter(isAttributes)) {
    const slot = pass.slots.find(other => other.tag.tag === tag.tag)
    if (!slot) continue
    claim(pass, slot, tag, valuesOf(tag, pass.document), true)
    slot.wanted ??= valuesOf(slot.tag, pass.document)
  }
}

/** Has a head tell the server's elements from the page's own by when each entry is made. */
export function matchByHydration(head: AnyHead): void {
  let lastRank = 0
  let isAdapted = false
  const newEntries = (): HeadEntry<unknown>[] => head.lastRank === lastRank ? [] : [...head.entries.values()].filter(entry => entry.id > lastRank)

  // A change would hide what the server knew, so a hydrating entry that has not been rendered yet claims its elements first.
  head.beforeChange = () => {
    if (newEntries().some(entry => entry.options.hydrating)) claimElements(head)
  }

  matchers.set(head, (pass, tags) => {
    const entries = newEntries()
    const latest = entries.at(-1)?.options.hydrating
    if (entries.length) isAdapted = latest !== undefined
    lastRank = head.lastRank
    // It stands in for the tags that a plugin derives, which have no entry, and those that several entries share.
    const hydrating = latest ?? (isAdapted ? false : undefined)
    function isHydrating(tag: Tag): boolean | undefined {
      const own = tag.origin.rank === undefined ? hydrating : tag.origin.hydrating
      return isAttributes(tag) && own !== undefined ? hydrating : own
    }
    const unused = match(pass, tags, { isHydrating, findServed })
    for (const entry of entries) if (entry.options.hydrating) claimAttributes(pass, entry)
    return unused
  })
}
