import type { Source } from './source'

/** A page's parts as a stream that takes the first at once, and the others on demand. Ending it early cancels `source`. */
export function toByteStream(parts: AsyncIterator<Uint8Array | string>, source: Source): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder()
  let isCancelled = false
  let shell: Promise<void>
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      let part = await parts.next()
      while (!part.done && !part.value.length) part = await parts.next()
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
