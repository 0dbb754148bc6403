import type { Handler } from '../engine/tag'
import type { Pass, Slot } from './state'

const CAPTURING_PHASE = 1

/** Adds a listener for each handler of the slot's tag that has none yet, and replays an event that came before it. */
export function listen({ document, afterPass, isFirst }: Pass, slot: Slot): void {
  const element = slot.element!
  const target = slot.tag.tag === 'bodyAttrs' ? document.defaultView : element
  for (const name in slot.tag.props) {
    if (typeof slot.tag.props[name] !== 'function' || slot.listeners?.has(name)) continue
    const type = name.slice(2)
    // The listener looks the handler up, so a new function on each render costs nothing.
    const listener = (event: Event): unknown => (slot.tag.props[name] as Handler | undefined)?.call?.(target, event)
    target?.addEventListener(type, listener)
    ;(slot.listeners ??= new Map()).set(name, () => target?.removeEventListener(type, listener))

    // Under a strict policy the server's recorder keeps the event. One that is still on its way down will reach the listener.
    const recorded = Reflect.get(element, Symbol.for(`unhead.${type}`)) as Event | undefined
    const isMissed = target === element
      ? element.hasAttribute(`data-${name}fired`) || (recorded && recorded.eventPhase !== CAPTURING_PHASE)
      : type === 'load' && isFirst && document.readyState === 'complete'
    // Dispatching would call other listeners a second time.
    if (isMissed) afterPass!.push(() => listener(Object.defineProperties(new Event(type), { target: { value: target }, currentTarget: { value: target } })))
  }
}

/** Removes the slot's listeners. */
export function unlisten({ listeners }: Slot): void {
  listeners?.forEach(remove => remove())
}
