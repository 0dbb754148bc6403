import type { AnyHead } from '../types/head'

/**
 * Reports on a script whose event may never come: an inline one, or one that the page has from its template or from
 * `useHead`, and which may have run unobserved. Call it just before the tag is pushed.
 */
export function watchSilent(head: AnyHead, src: string | undefined, loaded: () => void, failed: (cause: unknown) => void): void {
  const { document } = head.resolvedOptions
  const element = src && [...document?.scripts ?? []].find(script => script.getAttribute('src') === src)
  if (src && !element) return
  const check = (): void => queueMicrotask(async () => {
    await head.settled()
    if (!element) return loaded()
    // With no record the request is still under way, and the event will come.
    const [request] = document!.defaultView?.performance.getEntriesByName?.(element.src) as PerformanceResourceTiming[] ?? []
    if (request && request.responseStatus >= 400) failed(request)
    else if (request) loaded()
  })
  if (!element || document!.readyState === 'complete') check()
  else document!.defaultView?.addEventListener('load', check, { once: true })
}
