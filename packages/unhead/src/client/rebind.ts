import { relOf } from '../engine/identity'
import { isAttributes, isBlank, positionOf, type Tag, textOf } from '../engine/tag'
import { rawText } from '../engine/text'
import { shows } from './adopt'
import { attempt, type Binding, createBinding, paint, type Stage } from './binding'
import { factsOf, isSame, readFact } from './facts'
import { ledgerOf, nodeOf } from './ledger'

/** What must stay the same for one element to serve two tags. A script element runs only once. */
function kindOf(tag: Tag): string {
  const { props } = tag
  return tag.tag === 'script' ? `${textOf(props.type)}\n${textOf(props.src)}\n${rawText(tag)}` : tag.tag + relOf(props)
}

function canShow(stage: Stage, { tag: old, element, hidden }: Binding, tag: Tag): boolean {
  if (old.tag !== tag.tag || isBlank(tag) === !!element || (tag.tag === 'script' && kindOf(old) !== kindOf(tag))) return false
  // A keyed meta hides nothing, so the server's rendering of a later entry may be standing beside it.
  if (stage.hydrating && old.origin !== tag.origin && tag.tag === 'meta' && tag.key && old.props.content !== tag.props.content) return false
  // What an earlier entry hid can turn out to be the server's rendering of a later one.
  return !(stage.hydrating && hidden && [...hidden.keys()].some(other => shows(other, tag, factsOf(tag, stage.document))))
}

function update(stage: Stage, binding: Binding, tag: Tag): void {
  const { element, tag: old } = binding
  binding.tag = tag
  if (!element) return
  const facts = factsOf(tag, stage.document)
  const ledger = ledgerOf(element)
  const canMove = !isAttributes(tag)
  const originalOf = (name: string): string | null | undefined => ledger.originals.has(name) ? ledger.originals.get(name) : readFact(element, name)
  // An element that an earlier entry overrode can turn out to be the server's rendering of a later one.
  const wasServers = canMove && stage.hydrating && ledger.fromPage && [...facts].every(([name, value]) => isSame(originalOf(name), value))
  if (wasServers) binding.masks = undefined
  const changed = paint(stage, binding, facts)
  if (wasServers && changed) {
    ledger.fromPage = false
    ledger.originals.clear()
  }
  if (canMove && ((!ledger.fromPage && positionOf(old) !== positionOf(tag)) || (changed && !nodeOf(element).parentNode))) {
    nodeOf(element).remove()
    binding.loose = true
  }
}

/**
 * Hands the elements of departing tags to new tags of the same entry and kind, so that a stylesheet whose `href`
 * changed keeps its place and a script whose data changed does not run again.
 */
export function recycle(stage: Stage, bindings: Binding[], gone: Binding[]): void {
  const spares = new Map<object, Map<string, Binding[]>>()
  for (const binding of gone.toReversed()) {
    const { tag, element, hidden } = binding
    if (!/^(?:link|style|script)$/.test(tag.tag) || !element || hidden || tag.key || ledgerOf(element).fromPage || ledgerOf(element).layers.size > 1) continue
    const kinds = spares.get(tag.origin) ?? new Map<string, Binding[]>()
    spares.set(tag.origin, kinds)
    if (!kinds.get(kindOf(tag))?.push(binding)) kinds.set(kindOf(tag), [binding])
  }
  bindings.forEach(({ id, tag, state }, index) => {
    const kinds = state === 'new' && spares.get(tag.origin)
    // An identity that the page's own element may share has to be looked up.
    const spare = kinds && /^(?!alternate:)\w+:(?!key:|id:)/.test(id) && !isBlank(tag) && kinds.get(kindOf(tag))?.pop()
    if (!spare) return
    stage.byId.set(id, bindings[index] = Object.assign(spare, { id, state: 'taken' as const }))
    attempt(() => update(stage, spare, tag))
  })
}

/** The binding that goes on to show a tag, or a new one. */
function rebind(stage: Stage, tag: Tag): Binding {
  let id = tag.identity
  let binding = stage.byId.get(id)
  // Only a hook can give two tags one identity.
  while (binding && binding.state !== 'open') binding = stage.byId.get(id += '+')
  if (!binding || (binding.tag !== tag && !canShow(stage, binding, tag))) stage.byId.set(id, binding = createBinding(id, tag))
  else if (binding.tag !== tag) attempt(update.bind(null, stage, binding, tag))
  return binding
}

/** Gives each tag one of the bindings that showed this span before, or a new one. */
export function rebindAll(stage: Stage, before: Binding[], tags: Tag[]): Binding[] {
  before.forEach((binding, place) => {
    binding.state = 'open'
    binding.place = place
  })
  let cursor = 0
  return tags.map((tag) => {
    const expected = before[cursor]
    const binding = expected?.tag === tag && expected.state === 'open' && !expected.astray ? expected : rebind(stage, tag)
    if (binding.state === 'new') return binding
    binding.state = 'taken'
    cursor = binding.place + 1
    return binding
  })
}
