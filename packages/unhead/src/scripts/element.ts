import type { AnyHead } from '../types/head'
import { during } from './lifetime'

/** A script tag whose handlers are functions. */
type HandledTag = Record<'onload' | 'onerror', (event: Event) => void>

/**
 * Follows the element that shows the script of `input`, whichever entry has won its identity. Where its event may never
 * come, `loaded` or `failed` is called in its place. Call it just before the input is pushed.
 */
export function watchElement(head: AnyHead, input: { script: readonly [HandledTag] }, signal: AbortSignal, loaded: () => void, failed: (cause: unknown) => void): void {
  const { document } = head.resolvedOptions
  const old = [...document?.scripts ?? []]
  const stop = during(signal, () => head.hooks.hook('dom:rendered', ({ renders }) => {
    const identity = [...head.entries.values()].find(entry => entry.input === input)?.tags[0]?.identity
    const element = renders.find(({ id }) => id === identity)?.$el as HTMLScriptElement | undefined
    if (!element) return
    stop()
    // Another entry may replace the tag, and its handlers with it.
    element.addEventListener('load', input.script[0].onload)
    element.addEventListener('error', input.script[0].onerror)
    // An inline script has no event, and an old element may have run unobserved.
    if (!element.src) return queueMicrotask(loaded)
    if (!old.includes(element)) return
    const check = (): void => {
      // With no record the request is still under way, and the event will come.
      const [request] = document!.defaultView?.performance.getEntriesByName?.(element.src) as PerformanceResourceTiming[] ?? []
      if (request && request.responseStatus >= 400) failed(request)
      else if (request) loaded()
    }
    if (document!.readyState === 'complete') queueMicrotask(check)
    else document!.defaultView?.addEventListener('load', check)
  }))
}
