import { exposeWinners } from '../compat/views'
import type { AnyHead } from '../types/head'
import type { TagResolveContext } from '../types/hooks'
import type { HeadTag } from '../types/tag'
import { adoptTag } from './entry'
import { identify } from './identity'
import { weigh } from './order'
import { type Tag, toPublic } from './tag'
import type { TitleParts } from './title'

const PHASES = ['tags:beforeResolve', 'tags:resolve', 'tags:afterResolve'] as const

/** Changes the list of winning tags, and replaces a tag rather than changing it. Returns a new list, if it made one. */
export type Transform = (tags: Tag[], title: TitleParts, head?: AnyHead) => Tag[] | void

/** A listener for a `tags:*` hook that costs no copy of the tags, because it promises to leave them unchanged. */
export function copyOnWrite(transform: Transform): (context: TagResolveContext) => void {
  return Object.assign((context: TagResolveContext) => {
    context.tags = toPublic(transform(context.tags as unknown as Tag[], {}) ?? context.tags as unknown as Tag[])
  }, { transform })
}

/** Well-formed copies of tags that are going to, or coming from, user code. */
export function copyTags(tags: readonly (HeadTag | Tag)[]): Tag[] {
  return tags.map((source) => {
    const tag = adoptTag(source as HeadTag, {})
    tag.identity = source.identity || identify(tag)
    tag.weight = source.weight ?? weigh(tag)
    return tag
  })
}

function runListener(head: AnyHead, phase: typeof PHASES[number], listener: (context: TagResolveContext) => unknown, tags: Tag[], title: TitleParts): Tag[] {
  if ('transform' in listener) return (listener.transform as Transform)(tags, title, head) ?? tags
  let tagMap: Map<string, HeadTag> | undefined
  const context: TagResolveContext = {
    tags: exposeWinners(head, copyTags(tags)),
    get tagMap() {
      return tagMap ??= new Map(context.tags.map(tag => [tag.identity!, tag]))
    },
  }
  if (listener(context) instanceof Promise) head.hooks.onPromise?.(phase)
  return copyTags(context.tags)
}

/** Passes the winning tags through the `tags:*` hooks. */
export function runTagHooks(head: AnyHead, tags: Tag[], title: TitleParts): Tag[] {
  for (const phase of PHASES) for (const listener of head.hooks.listeners[phase] ?? []) tags = runListener(head, phase, listener, tags, title)
  return tags
}
