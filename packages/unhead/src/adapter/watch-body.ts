import type { DomDocument } from '../types/dom'

/** For a framework that mounts without a word to the head: tells whether the body has changed since this call. */
export function watchBody(document: DomDocument | undefined): () => boolean {
  const countNodes = (): number => {
    let count = 0
    for (const walker = document?.createTreeWalker(document.body ?? document); walker?.nextNode();) count++
    return count
  }
  const before = countNodes()
  return () => countNodes() !== before
}
