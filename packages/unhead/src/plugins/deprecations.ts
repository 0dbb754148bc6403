import { isAttributes, type Tag, textOf } from '../engine/tag'
import type { HeadPlugin } from '../types/head'

/** The old scale has the charset at -2, the base at -1 and everything ordinary at 10. */
function fromRenderPriority(priority: number): number | undefined {
  if (priority <= 0) return priority * 10
  if (priority !== 10) return priority < 10 ? priority : priority + 90
}

function modernize(tag: Tag): void {
  if (tag.tag === 'templateParams' || isAttributes(tag)) return
  const { children, hid, vmid, body, renderpriority, ...props } = tag.props
  tag.props = props
  if (children) tag[tag.tag === 'title' ? 'textContent' : 'innerHTML'] ??= textOf(children)
  tag.key ??= textOf(hid ?? vmid) || undefined
  if (body || body === '') tag.tagPosition = 'bodyClose'
  if (renderpriority && Number.isFinite(+renderpriority)) tag.tagPriority = fromRenderPriority(+renderpriority) ?? tag.tagPriority
}

/** Understands the tag fields of older versions: `children`, `hid`, `vmid`, `body` and `renderPriority`. */
export const DeprecationsPlugin: HeadPlugin = {
  key: 'deprecations',
  hooks: { 'entries:normalize': ({ tags }) => (tags as unknown as Tag[]).forEach(modernize) },
}
