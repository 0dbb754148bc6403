import { relOf } from './identity'
import { type Tag, textOf } from './tag'

/** Whether a policy's nonce for scripts or for styles is what lets the tag load. Untrusted input never gets one. */
export function nonceKind({ tag, props, origin }: Tag): 'script' | 'style' | undefined {
  let kind: string = tag
  if (tag === 'link') {
    const [rel] = /\b(?:stylesheet|(?:module)?preload)\b/.exec(relOf(props)) ?? []
    kind = rel === 'preload' ? textOf(props.as).toLowerCase() : rel === 'stylesheet' ? 'style' : rel ? 'script' : ''
  }
  if ((kind === 'script' || kind === 'style') && !origin._safe) return kind
}
