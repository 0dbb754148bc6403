// Angular has no public way to tell whether a component hydrates. This file alone knows the attributes that it leaves
// in the page. Without them, the head takes an element for the server's only if its value is equal.
import { warnOfInternals } from 'unhead/adapter'

/** Whether a component has yet to hydrate. The server marks each host with `ngh`, which hydration removes. */
export function isHydrationPending(document: Document): boolean {
  return !!document.querySelector('[ngh]')
}

/** Before an application starts: whether it will hydrate. Nobody can tell what a page rendered without `ngh` holds. */
export function willHydrate(document: Document): boolean | undefined {
  return isHydrationPending(document) || (document.querySelector('[ng-version],[ng-server-context]') ? undefined : false)
}

/** Before an application starts: warns if the server sent data to hydrate with, and no host points to it. */
export function checkInternals(document: Document): void {
  const isServed = !!document.querySelector('script[id$="-state"]')?.textContent?.includes('"__nghData__":[{')
  const hasStarted = [...document.querySelectorAll('[ng-version]')].some(root => '__ngContext__' in root)
  if (isServed && !hasStarted && !isHydrationPending(document)) warnOfInternals('Angular')
}

/** Whether the element is the host of a component that is being hydrated. */
export function isHydratingHost(node: Element | undefined): boolean {
  return !!node?.hasAttribute?.('ngh')
}
