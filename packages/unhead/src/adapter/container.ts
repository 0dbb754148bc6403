import type { DomElement } from '../types/dom'

/** The `hydrating` of an app that is about to mount afresh. A container with content may hold a prerendered page. */
export function mountsInto(container: Partial<DomElement> | null | undefined): false | undefined {
  return container && !container.firstElementChild && !container.textContent?.trim() ? false : undefined
}
