// Node's streams by their shape, so that nothing here imports from Node.

/** As much of a Node `Writable`, such as a response, as is needed to write to it. */
export interface NodeWritable {
  write: (chunk: Uint8Array) => boolean
  end: () => unknown
  destroy: (error?: Error) => unknown
  on: (event: 'drain' | 'close' | 'error', listener: (error?: Error) => void) => unknown
  destroyed?: boolean
  /** Added by compressing middleware, which would otherwise keep the shell back. */
  flush?: () => void
}

/** A renderer's function that writes to a Node `Writable`. */
export type Pipe = (destination: never) => unknown

/** What `pipe` writes, as a Web stream. Back-pressure and cancellation reach the renderer as `drain` and `close`. */
export function readPipe(pipe: Pipe): ReadableStream<Uint8Array | string> {
  const listeners: Record<string, (() => void)[] | undefined> = {}
  const emit = (event: string): void => listeners[event]?.forEach(listener => listener())
  let isOpen = true
  let isFull = false
  return new ReadableStream<Uint8Array | string>({
    start(controller) {
      const destination = {
        write(chunk: Uint8Array | string) {
          if (isOpen) controller.enqueue(chunk)
          isFull = !isOpen || controller.desiredSize! <= 0
          return !isFull
        },
        end() {
          if (isOpen) controller.close()
          isOpen = false
        },
        destroy(error?: Error) {
          isOpen = false
          controller.error(error)
        },
        on(event: string, listener: () => void) {
          (listeners[event] ??= []).push(listener)
          return destination
        },
      }
      pipe(destination as never)
    },
    pull() {
      if (!isFull) return
      isFull = false
      emit('drain')
    },
    cancel() {
      isOpen = false
      emit('close')
    },
  }, { highWaterMark: 16_384, size: chunk => chunk.length })
}

/** Writes a stream at the pace of `writable`. An error destroys that, and its closing cancels the stream. */
export async function writeTo(writable: NodeWritable, open: () => ReadableStream<Uint8Array>): Promise<void> {
  try {
    const reader = open().getReader()
    let resume: (() => void) | undefined
    const stop = (error?: Error): void => {
      reader.cancel(error).catch(() => {})
      resume?.()
    }
    writable.on('drain', () => resume?.())
    writable.on('close', stop)
    writable.on('error', stop)
    while (!writable.destroyed) {
      const { done, value } = await reader.read()
      if (writable.destroyed) break
      if (done) return void writable.end()
      const hasRoom = writable.write(value)
      writable.flush?.()
      if (!hasRoom) await new Promise<void>(resolve => resume = resolve)
    }
    stop()
  }
  catch (error) {
    writable.destroy(error as Error)
  }
}
