import { planOf, type PreparedTemplate } from '../server/template/prepare'
import type { AnyHead } from '../types/head'
import type { SSRHeadPayload } from '../types/hooks'
import { openFeed, optionsOf, scriptOf } from './feed'
import { type Frame, outletOf, rendererOf, renderFrame } from './frame'
import { createGapFinder } from './gaps'
import { type AppStream, openSource, type Source } from './source'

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

type Read = ReturnType<Source['read']>

/** Reads ahead until the app and the head are done or time is up. Returns the reads, of which the last may be pending. */
async function readAhead(head: AnyHead, source: Source, timeout: number): Promise<Read[]> {
  const reads: Read[] = []
  const deadline = performance.now() + timeout
  let isOver = false
  let timer: ReturnType<typeof setTimeout> | undefined
  async function drain(): Promise<void> {
    // A source that never has to wait would keep the timer from firing.
    while (!isOver && performance.now() < deadline) {
      reads.push(source.read())
      if (!await reads.at(-1)) return head.settled({ timeout: Math.max(0, deadline - performance.now()) })
    }
  }
  await new Promise((resolve, reject) => {
    if (timeout < 2 ** 31) timer = setTimeout(resolve, timeout)
    drain().then(resolve, reject)
  }).finally(() => {
    isOver = true
    clearTimeout(timer)
  })
  return reads
}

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
  let isCancelled = false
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
    const frame: Frame = renderFrame(head, plan, holdShell ? undefined : preRenderedState)
    const feed = openFeed(head, frame, rendererOf(head, plan, holdShell ? undefined : preRenderedState), 'all')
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
      let chunk
      do if (isDirty && gaps.atGap()) yield patch()
      while ((chunk = await untilChange(read)) === null)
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

  const parts = compose()
  let shell: Promise<void>
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      let part
      do part = await parts.next()
      while (!part.done && !part.value.length)
      if (isCancelled) return
      if (part.done) controller.close()
      else controller.enqueue(typeof part.value === 'string' ? encoder.encode(part.value) : part.value)
    }
    catch (error) {
      source.cancel(error).catch(() => {})
      throw error
    }
  }

  return new ReadableStream({
    // The shell is the head as it is now. Not awaited, so that a held shell can be cancelled.
    start(controller) {
      shell = pull(controller)
      shell.catch(error => controller.error(error))
    },
    pull: controller => shell.then(() => pull(controller)),
    async cancel(reason) {
      isCancelled = true
      await source.cancel(reason)
    },
  }, { highWaterMark: 0 })
}
