/** What a renderer streams: a Web stream, or an async iterable such as a Node `Readable`. */
export type AppStream = ReadableStream<Uint8Array | string> | AsyncIterable<Uint8Array | string>

/** An app's stream, as bytes. */
export interface Source {
  /** The next chunk, or nothing at the end. */
  read: () => Promise<Uint8Array | undefined>
  cancel: (reason: unknown) => Promise<unknown>
}

function openReader(stream: AppStream): { next: () => Promise<{ done?: boolean, value?: unknown }>, cancel: Source['cancel'] } {
  if (stream && typeof stream === 'object' && 'getReader' in stream) {
    const reader = stream.getReader()
    return { next: () => reader.read(), cancel: reason => reader.cancel(reason) }
  }
  if (typeof stream?.[Symbol.asyncIterator] !== 'function')
    throw new TypeError('[unhead] wrapStream() was given no stream. Pass a ReadableStream or a Node Readable, and await the renderer if it gives a promise.')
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

/** Takes hold of an app's stream. */
export function openSource(stream: AppStream): Source {
  const { next, cancel } = openReader(stream)
  const encoder = new TextEncoder()
  let half = ''
  return {
    cancel,
    async read() {
      const { done, value } = await next()
      if (done) return
      if (ArrayBuffer.isView(value)) return value as Uint8Array
      if (typeof value !== 'string') throw new TypeError('[unhead] The app\'s stream gave a chunk that is neither bytes nor text. Pass the stream of an HTML renderer.')
      // A text may end between the halves of a surrogate pair.
      const text = half + value
      half = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : ''
      return encoder.encode(half ? text.slice(0, -1) : text)
    },
  }
}
