import { relOf } from '../engine/identity'
import { isAttributes, isBlank, positionOf, type Tag, textOf } from '../engine/tag'
import { rawText } from '../engine/text'
import { adopt, shows } from './adopt'
import { attempt, type Binding, createBinding, paint, release, type Stage } from './binding'
import { factsOf, isSame } from './facts'
import { ledgerOf, nodeOf } from './ledger'
import { place } from './place'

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
  // So can an element that an earlier entry overrode.
  const wasServers = canMove && stage.hydrating && ledger.fromPage && [...facts].every(([name, value]) => isSame(ledger.originals.get(name) ?? null, value))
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
 * changed keeps its place and a script whose data changed does not run again. Returns the bindings still without one.
 */
function recycle(stage: Stage, fresh: Binding[], gone: Set<Binding>): Binding[] {
  const spares = new Map<object, Map<string, Binding[]>>()
  for (const binding of [...gone].reverse()) {
    const { tag, element, hidden } = binding
    if (!/^(?:link|style|script)$/.test(tag.tag) || !element || hidden || tag.key || ledgerOf(element).fromPage || ledgerOf(element).layers.size > 1) continue
    const kinds = spares.get(tag.origin) ?? new Map<string, Binding[]>()
    spares.set(tag.origin, kinds)
    if (!kinds.get(kindOf(tag))?.push(binding)) kinds.set(kindOf(tag), [binding])
  }
  return fresh.filter(({ id, tag, index }) => {
    // An identity that the page's own element may share has to be looked up.
    const isPlain = /^\w+:(?!key:|id:)/.test(id) && !id.startsWith('alternate:') && !isBlank(tag)
    const spare = isPlain && spares.get(tag.origin)?.get(kindOf(tag))?.pop()
    if (!spare) return true
    gone.delete(spare)
    stage.bindings[~index] = Object.assign(spare, { id, pass: stage.pass })
    stage.byId.set(id, spare)
    attempt(() => update(stage, spare, tag))
    return false
  })
}

/** The binding that goes on to show a tag, or a new one. */
function rebind(stage: Stage, tag: Tag, index: number): Binding {
  let id = tag.identity
  let binding = stage.byId.get(id)
  // Only a hook can give two tags one identity.
  while (binding?.pass === stage.pass) binding = stage.byId.get(id += '+')
  if (!binding || (binding.tag !== tag && !canShow(stage, binding, tag))) {
    binding = createBinding(id, tag, index)
    stage.byId.set(id, binding)
  }
  else if (binding.tag !== tag) {
    attempt(update.bind(null, stage, binding, tag))
  }
  return binding
}

/** Makes the document show these tags. A tag that is the same object as in the last pass costs one comparison. */
export function patchDocument(stage: Stage, tags: readonly Tag[]): void {
  const { bindings: before, byId } = stage
  const pass = ++stage.pass
  const bindings: Binding[] = stage.bindings = []
  let fresh: Binding[] = []
  let cursor = 0
  let moved = false
  for (const tag of tags) {
    const expected = before[cursor]
    const binding = expected?.tag === tag && expected.element && expected.pass !== pass ? expected : rebind(stage, tag, bindings.length)
    if (binding.index < 0) fresh.push(binding)
    else cursor = binding.index + 1
    moved ||= binding.loose || binding.index !== bindings.length
    binding.pass = pass
    bindings.push(binding)
  }
  if (!moved && before.length === tags.length) return

  if (before.length > tags.length - fresh.length) {
    const gone = new Set(before.filter(binding => binding.pass !== pass))
    for (const binding of gone) if (byId.get(binding.id) === binding) byId.delete(binding.id)
    if (fresh.length) fresh = recycle(stage, fresh, gone)
    for (const binding of gone) release(stage, binding)
  }
  if (fresh.length) adopt(stage, fresh)

  let last = -1
  let reordered = false
  let anyLoose = false
  for (let index = 0; index < bindings.length; index++) {
    const binding = bindings[index]!
    anyLoose ||= binding.loose
    if (binding.index >= 0) {
      reordered ||= binding.astray || binding.index < last
      last = binding.index
    }
    binding.index = index
  }
  if (anyLoose || reordered) place(stage, reordered)
}
