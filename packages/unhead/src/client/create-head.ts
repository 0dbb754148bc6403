import { createUnhead } from '../engine/head'
import type { ClientUnhead, CreateClientHeadOptions } from '../types/head'
import type { ResolvableHead } from '../types/input'
import { renderDOMHead } from './render'

/**
 * A head that keeps a document up to date. It writes each change at once; `head.hold()` makes one pass of several.
 * @example
 * const head = createHead()
 * const entry = useHead(head, { title: 'Home' })
 * entry.patch({ title: 'About' })
 */
export function createHead<Input = ResolvableHead>(options: CreateClientHeadOptions = {}): ClientUnhead<Input> {
  const { render, schedule, document = globalThis.document } = options
  const head = createUnhead<Input, boolean>(render ? self => !!render(self) : renderDOMHead, { ...options, document })
  const flush = (): void => void (head.dirty && !head.held && head.render())
  const request = schedule ? createDebouncedFn(flush, schedule) : flush
  head.ssr = false
  head.changed = () => {
    head.dirty = true
    request()
  }
  if (render) {
    // A custom `render` may not have got round to writing.
    const { settled } = head
    head.settled = settings => settled(settings).then(() => void renderDOMHead(head))
  }
  if (head.entries.size) head.changed()
  return head
}

/** A function that has `delayer` run `callee` once, however often it is called until then. */
export function createDebouncedFn(callee: () => void, delayer: (run: () => void) => void): () => void {
  let waiting = false
  return () => {
    if (waiting) return
    waiting = true
    delayer(() => {
      waiting = false
      callee()
    })
  }
}
