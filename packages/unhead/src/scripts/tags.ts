import { read } from '../engine/read'
import type { AnyHead } from '../types/head'
import type { UseScriptLoader, WarmupStrategy } from '../types/use-script'
import { guard } from './lifetime'

/** An input as an object with its defaults. */
export interface Source extends Record<string, unknown> {
  src?: string
  loader?: UseScriptLoader<object>
}

/** A server cannot know the page's origin, and the client has to agree with it, so any URL with a host counts as foreign. */
const ORIGIN = /^(?:https?:)?\/\/[^/?#]+/i

/** The name under which a script is shared, and its tag. */
export function readSource(head: AnyHead, input: unknown): [id: string, source: Source] {
  const given: Source = {}
  for (const [name, value] of Object.entries(typeof input === 'string' ? { src: input } : input ?? {})) {
    if (value === undefined) continue
    if (name === 'src' || name === 'key') given[name] = read(value, { ...head.resolvedOptions, path: [] })?.toString()
    // JSX spellings have to replace the defaults.
    else given[/^(?:on|cross|fetch|referrer)/.test(name) ? name.toLowerCase() : name] = value
  }
  const id = given.key || given.src || given.innerHTML || given.textContent
  if (!id) throw new Error('[unhead] useScript() cannot tell which script is meant. Pass a src, or a key and a loader.')
  const privacy = ORIGIN.test(given.src ?? '') && { crossorigin: 'anonymous', referrerpolicy: 'no-referrer' }
  return [`${id}`, { defer: true, fetchpriority: 'low', ...privacy, ...given }]
}

/** A handler that calls ours and then the user's, the first time only. */
export function createHandler(source: Source, name: 'onload' | 'onerror', ours: (event: Event) => void, self: unknown): (event: Event) => void {
  let calls = 0
  return function (this: HTMLElement, event) {
    if (calls++) return
    ours(event)
    guard(() => {
      let theirs = source[name]
      if (typeof theirs === 'string') {
        // Our function has taken the attribute's place, so the browser gets to compile the text only now.
        this.setAttribute(name, theirs)
        theirs = this[name]
      }
      return typeof theirs === 'function' && theirs.call(self ?? this, event)
    })
  }
}

/** The link for a strategy. A preload has to make the same request as the script, or the file is fetched twice. */
export function warmupLink({ src, type, crossorigin, referrerpolicy, fetchpriority, integrity, nonce }: Source, rel: WarmupStrategy): object | undefined {
  const href = rel === 'preload' ? src : ORIGIN.exec(src ?? '')?.[0]
  if (!rel || !href) return
  const link = { href, rel, crossorigin, referrerpolicy, fetchpriority }
  return rel === 'preload' ? { ...link, integrity, nonce, ...type === 'module' ? { rel: 'modulepreload' } : { as: 'script' } } : link
}
