import type { Source } from './source'

/** Where a page is written. */
export interface Output {
  write: (part: Uint8Array | string) => void
  /** A promise while nobody is waiting for more. */
  ready: () => Promise<void> | undefined
  /** Ends the page with an error, and stops the app. */
  fail: (error: unknown) => void
}

/** A page as a stream, and the promise that its first bytes are there. */
export interface PageStream {
  stream: ReadableStream<Uint8Array>
  started: Promise<void>
}

/** Calls `writePage` at once, and gives what it writes as a stream. Ending that early cancels `source`. */
export function streamPage(source: Source, writePage: (output: Output) => Promise<void>): PageStream {
  const encoder = new TextEncoder()
  let controller!: ReadableStreamDefaultController<Uint8Array>
  let isOpen = true
  let isWanted = false
  let demand: Promise<void> | undefined
  let onDemand: (() => void) | undefined
  let onStarted: (() => void) | undefined
  let onFailed!: (error: unknown) => void
  const started = new Promise<void>((resolve, reject) => [onStarted, onFailed] = [resolve, reject])
  // The stream reports the same error.
  started.catch(() => {})

  const stream = new ReadableStream<Uint8Array>({
    start: own => void (controller = own),
    pull() {
      isWanted = true
      demand = undefined
      onDemand?.()
    },
    async cancel(reason) {
      isOpen = isWanted = false
      await source.cancel(reason)
    },
  }, { highWaterMark: 0 })

  const output: Output = {
    write(part) {
      if (!isOpen || !part.length) return
      isWanted = false
      controller.enqueue(typeof part === 'string' ? encoder.encode(part) : part)
      onStarted?.()
      onStarted = undefined
    },
    ready: () => isWanted ? undefined : demand ??= new Promise(resolve => onDemand = resolve),
    fail(error) {
      isOpen = isWanted = false
      void source.cancel(error)
      controller.error(error)
      onFailed(error)
    },
  }
  writePage(output).then(() => {
    if (isOpen) controller.close()
    onStarted?.()
  }, output.fail)
  return { stream, started }
}
