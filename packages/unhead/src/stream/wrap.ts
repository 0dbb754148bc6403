import { planOf, type PreparedTemplate } from '../server/template/prepare'
import type { AnyHead } from '../types/head'
import type { SSRHeadPayload } from '../types/hooks'
import { toByteStream } from './bytes'
import { openFeed, optionsOf, scriptOf } from './feed'
import { outletOf, rendererOf, renderFrame } from './frame'
import { createGapFinder } from './gaps'
import { readAhead } from './read-ahead'
import { type AppStream, openSource } from './source'

/** Options of `wrapStream`. */
export interface WrapStreamOptions {
  /** Gives HTML of the caller's own, after each chunk that ends between elements and before the end of the body. */
  flushChunk?: () => string
  /** Renders the shell only when the app's first chunk is there, for renderers that have not started before that. */
  awaitsFirstChunk?: boolean
}

const HOLD_TIMEOUT_MS = 5000
/** Nothing announces that a ref or a getter has changed, so a head is also read again when this much time has passed. */
const RECHECK_MS = 10

/**
 * Puts an app's stream into a template, and writes what the head gains meanwhile between its elements.
 * @example
 * const { head } = createStreamableHead()
 * return new Response(wrapStream(head, render(head), template), { headers: { 'content-type': 'text/html' } })
 */
export function wrapStream(head: AnyHead, stream: AppStream, template: string | PreparedTemplate, preRenderedState?: SSRHeadPayload, options: WrapStreamOptions = {}): ReadableStream<Uint8Array> {
  const { nonce, holdShell, holdTimeout = HOLD_TIMEOUT_MS } = optionsOf(head)
  const plan = planOf(template)
  const outlet = outletOf(plan)
  const source = openSource(stream)
  const gaps = createGapFinder()
  const encoder = new TextEncoder()
  const { changed } = head
  let isDirty = false
  let wake: (() => void) | undefined
  head.changed = () => {
    changed()
    isDirty = true
    wake?.()
  }

  /** The promise's value, or `null` if the head changes first. */
  const untilChange = <Value>(promise: Promise<Value>): Promise<Value | null> => new Promise((resolve, reject) => {
    wake = () => resolve(null)
    promise.then(resolve, reject)
  })

  async function* compose(): AsyncGenerator<Uint8Array | string> {
    // Reversed, so that taking the next one is cheap and lets go of it.
    const ahead = holdShell ? (await readAhead(head, source, holdTimeout)).reverse() : []
    if (options.awaitsFirstChunk && !holdShell) await (ahead[0] = source.read())
    // Strings that were rendered before lack what a held shell has waited for.
    const given = holdShell ? undefined : preRenderedState
    const frame = renderFrame(head, plan, given)
    const feed = openFeed(head, frame, rendererOf(head, plan, given), 'all')
    let checked = performance.now()
    isDirty = !!preRenderedState
    function patch(): string {
      if (!isDirty && performance.now() - checked < RECHECK_MS) return ''
      isDirty = false
      const script = scriptOf(feed.patch(), nonce)
      checked = performance.now()
      return script
    }

    gaps.read(encoder.encode(plan.html.slice(plan.layout.bodyStart, outlet.start)))
    yield frame.shell
    while (true) {
      const read = ahead.pop() ?? source.read()
      // A failure waits here while a patch is written.
      read.catch(() => {})
      let chunk: Uint8Array | null | undefined = null
      while (chunk === null) {
        if (isDirty && gaps.atGap()) yield patch()
        chunk = await untilChange(read)
      }
      if (!chunk) break
      // The first gap, so that tags are in the page before the component that they belong to can hydrate.
      const gap = gaps.read(chunk)
      const script = gap < 0 ? '' : patch()
      if (script) yield* [chunk.subarray(0, gap), script, chunk.subarray(gap)]
      else yield chunk
      if (options.flushChunk && gaps.atGap()) yield options.flushChunk()
    }

    yield frame.tail
    gaps.read(encoder.encode(frame.tail))
    await head.settled({ timeout: holdShell ? 0 : holdTimeout })
    // In an element that the app has left open, tags would show as text.
    if (gaps.canRun()) yield (options.flushChunk?.() ?? '') + feed.close()
    yield frame.end
  }

  return toByteStream(compose(), source)
}
