import type { Handler } from '../engine/tag'
import type { Binding, Stage } from './binding'

function listen(stage: Stage, binding: Binding, name: string, mayReplay: boolean): void {
  const element = binding.element!
  const target = binding.tag.tag === 'bodyAttrs' ? stage.document.defaultView : element
  const type = name.slice(2)
  // The listener looks the handler up, so a new function on each render costs nothing.
  const listener = (event: Event): unknown => (binding.tag.props[name] as Handler).call(target, event)
  target?.addEventListener(type, listener)
  ;(binding.listeners ??= new Map()).set(name, () => target?.removeEventListener(type, listener))

  // Under a strict policy the server's recorder keeps the event. One that is still on its way down will reach the listener.
  const recorded = Reflect.get(element, Symbol.for(`unhead.${type}`)) as Event | undefined
  const missed = target === element
    ? element.hasAttribute(`data-${name}fired`) || (recorded && recorded.eventPhase !== recorded.CAPTURING_PHASE)
    : type === 'load' && stage.pass === 1 && stage.document.readyState === 'complete'
  // Dispatching would call other listeners a second time.
  if (missed && mayReplay)
    stage.replays.push(() => listener(Object.defineProperties(new Event(type), { target: { value: target }, currentTarget: { value: target } })))
}

/** Adds and removes listeners until they match the handlers of the binding's tag. */
export function syncListeners(stage: Stage, binding: Binding): void {
  const { props } = binding.tag
  // When entries hydrate one by one, the first handler may come with a later entry than the element.
  const mayReplay = binding.state === 'new' || (stage.hydrating && !binding.listeners)
  for (const [name, remove] of binding.listeners ?? []) {
    if (typeof props[name] === 'function') continue
    remove()
    binding.listeners!.delete(name)
  }
  for (const name of Object.keys(props))
    if (typeof props[name] === 'function' && !binding.listeners?.has(name)) listen(stage, binding, name, mayReplay)
}
