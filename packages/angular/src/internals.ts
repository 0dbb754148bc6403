// Angular has no public way to tell whether a component hydrates. This file alone knows the attributes that it leaves
// in the page. Without them, the head takes an element for the server's only if its value is equal.

/** Whether a component has yet to hydrate. The server marks each host with `ngh`, which hydration removes. */
export function isHydrationPending(document: Document): boolean {
  return !!document.querySelector('[ngh]')
}

/** Before an application starts: whether it will hydrate. Nobody can tell what a page rendered without `ngh` holds. */
export function willHydrate(document: Document): boolean | undefined {
  return isHydrationPending(document) || (document.querySelector('[ng-version],[ng-server-context]') ? undefined : false)
}

/** Whether the element is the host of a component that is being hydrated. */
export function isHydratingHost(node: Element | undefined): boolean {
  return !!node?.hasAttribute?.('ngh')
}
