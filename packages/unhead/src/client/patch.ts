import { sameEnds } from '../engine/ends'
import type { Tag } from '../engine/tag'
import { adopt } from './adopt'
import { type Binding, release, type Stage } from './binding'
import { clearLeftovers } from './leftovers'
import { insertLoose, loosen } from './place'
import { rebindAll, recycle } from './rebind'

/** Releases the bindings that no tag has taken, and finds or makes the elements of the new ones. */
function exchange(stage: Stage, start: number, before: Binding[], after: Binding[]): void {
  const gone = before.filter(binding => binding.state === 'open')
  for (const binding of gone) if (stage.byId.get(binding.id) === binding) stage.byId.delete(binding.id)
  if (gone.length && after.length) recycle(stage, after, gone)
  for (const binding of gone) if (binding.state === 'open') release(stage, binding)
  stage.bindings.splice(start, before.length, ...after)
  const fresh = after.filter(binding => binding.state === 'new')
  if (fresh.length) adopt(stage, fresh)
  for (const binding of fresh) binding.state = 'taken'
}

/** Inserts the loose elements of a span, and moves those that have changed places. Returns the bindings that it looked at. */
function arrange(stage: Stage, start: number, after: Binding[]): Binding[] {
  const kept = after.filter(binding => binding.place >= 0)
  if (!kept.some((binding, index) => binding.astray || (index && binding.place < kept[index - 1]!.place))) {
    insertLoose(stage, start, start + after.length)
    return after
  }
  loosen(stage)
  insertLoose(stage, 0, stage.bindings.length)
  return stage.bindings
}

/** Makes the document show these tags. Before the first change and after the last, a tag costs one comparison. */
export function patchDocument(stage: Stage, tags: Tag[]): void {
  const [start, tail] = sameEnds(stage.shown, tags)
  const before = stage.bindings.slice(start, stage.bindings.length - tail)
  const changed = tags.slice(start, tags.length - tail)
  stage.shown = []
  if (stage.hydrating && before.length) clearLeftovers(stage, before, changed)
  let after = rebindAll(stage, before, changed)
  if (after.length !== before.length || after.some((binding, index) => binding !== before[index] || binding.loose)) {
    exchange(stage, start, before, after)
    after = arrange(stage, start, after)
  }
  if (!after.some(binding => binding.astray)) stage.shown = tags
}
