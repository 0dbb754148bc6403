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
  let isScheduled = false
  function flush(): void {
    isScheduled = false
    if (head.dirty && !head.held) head.render()
  }
  head.ssr = false
  head.changed = () => {
    head.dirty = true
    if (isScheduled) return
    isScheduled = true
    if (schedule) schedule(flush)
    else flush()
  }
  if (render) {
    // A custom `render` may not have got round to writing.
    const { settled } = head
    head.settled = settings => settled(settings).then(() => void renderDOMHead(head))
  }
  if (head.entries.size) head.changed()
  return head
}
