import type { AnyHead, RenderDomHeadOptions } from '../types/head'
import type { Recorder } from './recorder'

/** Writes a head's changes to the document now, or else as soon as its engine has loaded. Returns whether it did. */
export function renderDOMHead(head: AnyHead, options?: RenderDomHeadOptions): boolean {
  const lazy = head as Partial<Recorder>
  if (!lazy.load) return !!head.render()
  if (!lazy.steps) return lazy.direct!.renderDOMHead(head, options)
  lazy.load().then(() => renderDOMHead(head, options), () => {})
  return false
}
