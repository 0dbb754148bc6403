/** What a renderer gives: a Web stream, an async iterable such as a Node `Readable`, or all of its HTML at once. */
export type AppStream = ReadableStream<Uint8Array | string> | AsyncIterable<Uint8Array | string> | string

/** The next chunk, or nothing at the end. */
export type Read = Promise<Uint8Array | undefined>

/** An app's stream, as bytes. */
export interface Source {
  read: () => Read
  /** Has `read` give these again, before all others. */
  unread: (reads: Read[]) => void
  /** Stops the app. It never rejects: a stream that has failed is stopped already. */
  cancel: (reason: unknown) => Promise<unknown>
}

type Result = { done?: boolean, value?: unknown }

interface Reader {
  next: () => Promise<Result>
  cancel: Source['cancel']
}

function readWebStream(stream: ReadableStream<unknown>): Reader {
  const reader = stream.getReader()
  let isReleased = false
  const end = reader.closed.finally(() => {
    isReleased = true
    reader.releaseLock()
  }).then(() => ({ done: true }))
  // The next read reports a failure.
  end.catch(() => {})
  return { next: () => isReleased ? end : reader.read(), cancel: reason => Promise.allSettled([reader.cancel(reason), end]) }
}

function readIterable(stream: AsyncIterable<unknown>): Reader {
  const iterator = stream[Symbol.asyncIterator]()
  return {
    next: () => iterator.next(),
    async cancel() {
      // An iterator only returns after the chunk that it is waiting for, which may never come.
      if ('destroy' in stream && typeof stream.destroy === 'function') stream.destroy()
      else iterator.return?.().catch(() => {})
    },
  }
}

function openReader(stream: AppStream): Reader {
  if (typeof stream === 'string') return readIterable((async function* () { yield stream })())
  if (stream && typeof stream === 'object' && 'getReader' in stream) return readWebStream(stream)
  if (typeof stream?.[Symbol.asyncIterator] === 'function') return readIterable(stream)
  throw new TypeError('[unhead] wrapStream() was given no stream. Pass a ReadableStream, a Node Readable or a string, and await the renderer if it gives a promise.')
}

/** Locks an app's stream until it ends, fails or is cancelled. */
export function openSource(stream: AppStream): Source {
  const { next, cancel } = openReader(stream)
  const encoder = new TextEncoder()
  /** Last first, so that taking the next one is cheap and lets go of it. */
  const returned: Read[] = []
  let half = ''

  function toBytes({ done, value }: Result): Uint8Array | undefined {
    if (done) return
    if (ArrayBuffer.isView(value)) return value as Uint8Array
    if (typeof value !== 'string') throw new TypeError('[unhead] The app\'s stream gave a chunk that is neither bytes nor text. Pass the stream of an HTML renderer.')
    // A text may end between the halves of a surrogate pair.
    const text = half + value
    half = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : ''
    return encoder.encode(half ? text.slice(0, -1) : text)
  }

  return {
    cancel,
    read: () => returned.pop() ?? next().then(toBytes),
    unread(reads) {
      for (const read of reads.toReversed()) {
        read.catch(() => {})
        returned.push(read)
      }
    },
  }
}
