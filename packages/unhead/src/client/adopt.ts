import { fingerprint, MINIFIED } from '../engine/fingerprint'
import { isAttributes, isBlank, type Tag } from '../engine/tag'
import { rawText } from '../engine/text'
import { attempt, type Binding, paint, type Stage } from './binding'
import { type Facts, factsOf, isSame, readFact, TEXT } from './facts'
import { hide, ledgerOf, peekLedger } from './ledger'
import { syncListeners } from './listeners'
import { isExecutable } from './sinks'
import { addressesOf, type Stranger, surveyDocument, withContent } from './survey'

/** A tag in search of its element. */
interface Seeker {
  binding: Binding
  facts: Facts
  exact: Stranger[]
  loose: Stranger[]
}

/** Whether the element shows the tag's facts, or those that `only` matches. It may have more attributes. */
export function shows(element: HTMLElement, tag: Tag, facts: Facts, only?: RegExp): boolean {
  for (const [name, value] of facts) {
    if (only && !only.test(name)) continue
    const current = readFact(element, name)
    // Where scripts run, the parser leaves the character references in a noscript as they are.
    if (!isSame(current, value) && !(name === TEXT && tag.tag === 'noscript' && isSame(current, rawText(tag)))) return false
  }
  return true
}

/** Takes an element as the server's rendering of the tag: nothing is written, and it goes when the tag does. */
function claim(stage: Stage, { binding, facts }: Seeker, element: HTMLElement): void {
  const ledger = ledgerOf(binding.element = element)
  if (!ledger.layers.size) ledger.fromPage = false
  ledger.layers.set(stage, facts)
  syncListeners(stage, binding)
}

/** Writes the tag over the page's own element, which gets its values back when the tag goes. */
function override(stage: Stage, { binding, facts }: Seeker, element: HTMLElement): void {
  binding.element = element
  if (binding.tag.tag !== 'script')
    binding.masks = element.getAttributeNames().filter(name => !/^(?:data-|on|(?:id|class|style|nonce)$)/.test(name))
  paint(stage, binding, facts)
}

function create(stage: Stage, { binding, facts }: Seeker): void {
  const { tag } = binding.tag
  const element = binding.element = stage.document.createElement(tag)
  ledgerOf(element).fromPage = false
  // A created script is async by default, which would run scripts out of their written order.
  if (tag === 'script') (element as HTMLScriptElement).async = false
  try {
    paint(stage, binding, facts)
    if (tag === 'script' && !isExecutable(binding.tag)) ledgerOf(element).data = element.firstChild as Text
    binding.loose = true
  }
  catch (error) {
    // The half-made element is dropped, and whoever waits for it to load is told. The tag's next change tries again.
    binding.element = undefined
    stage.replays.push(() => element.dispatchEvent(new Event('error')))
    throw error
  }
}

/** Gives an element to a tag that has no equal in the document, and hides what else it replaces. */
function settle(stage: Stage, seeker: Seeker, isFree: (stranger: Stranger) => boolean): void {
  const { binding, facts, exact, loose } = seeker
  const { tag } = binding
  // The key of a meta is not in the HTML, so a meta of the same name may well be another tag.
  const candidates = tag.tag === 'meta' && tag.identity.includes(':key:') ? [] : exact
  const rivals = candidates.filter(isFree)
  let match: Stranger | undefined
  if (tag.tag === 'script') {
    // A script that has run must not run again, whatever its other attributes say.
    match = rivals.find(({ element }) => shows(element, tag, facts, /^(?:src|type|#text)$/))
      ?? loose.find(other => isFree(other) && !other.element.hasAttribute('data-hid') && shows(other.element, tag, facts, /^(?:data-(?!hid$)|(?:id|type)$)/))
  }
  else if (tag.tag === 'link' && tag.props.onload) {
    // `onload="this.media='all'"` has changed the link since the server wrote it.
    const changed = loose.find(other => isFree(other) && shows(other.element, tag, facts, /^(?:onload|data-hid)$/))
    if (changed) return claim(stage, seeker, changed.element)
  }
  if (!match && rivals.length && stage.defers?.(tag)) {
    // The next pass makes a new binding, and asks again.
    stage.byId.delete(binding.id)
    binding.astray = true
    return
  }
  if (tag.list && rivals.length && tag.list === tag.identity && !tag.root) rivals.push(...loose.filter(isFree))
  else if (tag.tag !== 'script' && !tag.list) match = rivals[0]

  if (!isBlank(tag)) {
    if (!match) create(stage, seeker)
    else if (shows(match.element, tag, facts)) claim(stage, seeker, match.element)
    else override(stage, seeker, match.element)
  }
  for (const rival of rivals) if (isFree(rival)) (binding.hidden ??= new Map()).set(rival.element, hide(rival.element))
  // None is free now, so the rest of a long list need not look through them.
  candidates.length = 0
}

/** Finds or makes the elements of new bindings. */
export function adopt(stage: Stage, bindings: Binding[]): void {
  const { document } = stage
  const survey = surveyDocument(stage)
  const isFree = ({ element }: Stranger): boolean => !!element.parentNode && !peekLedger(element)?.layers.has(stage)
  // How far each list has matched. Its order carries meaning, so after one miss the rest is written afresh.
  const reached = new Map<string | undefined, number>()
  const unmatched: Seeker[] = []
  for (const binding of bindings) {
    attempt(() => {
      const { tag } = binding
      if (isAttributes(tag)) {
        binding.element = tag.tag === 'htmlAttrs' ? document.documentElement : document.body
        return paint(stage, binding)
      }
      const addresses = survey.size ? addressesOf(tag) : []
      const [exact = [], loose = []] = addresses.map(address => survey.get(address))
      const seeker = { binding, facts: factsOf(tag, document), exact, loose }
      if (isBlank(tag)) return unmatched.push(seeker)
      const minified = survey.has(MINIFIED) && survey.get(fingerprint(tag))?.find(isFree)
      if (minified) {
        // Only the text is taken on trust.
        claim(stage, { ...seeker, facts: new Map([[TEXT, rawText(tag)]]) }, minified.element)
        return paint(stage, binding, seeker.facts)
      }
      const from = reached.get(tag.list) ?? -1
      const alike = exact[1] && tag.tag === 'meta' ? survey.get(withContent(addresses[0]!, seeker.facts.get('content') ?? null)) ?? [] : exact
      const at = alike.findIndex(other => other.index > from && isFree(other) && shows(other.element, tag, seeker.facts))
      const [equal] = at < 0 ? [] : alike.splice(at, 1)
      if (tag.list) reached.set(tag.list, equal?.index ?? Infinity)
      if (equal) claim(stage, seeker, equal.element)
      else unmatched.push(seeker)
    })
  }
  // Only now, so that no tag overrides an element that a later one equals.
  for (const seeker of unmatched) attempt(() => settle(stage, seeker, isFree))
}
