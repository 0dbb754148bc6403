import type { Tag } from './tag'
import { rawText } from './text'

/** The attribute in which the server leaves the fingerprint that a tag had before it was minified. */
export const MINIFIED = 'data-minified'

/** A short stand-in for a tag's identity and text (FNV-1a), by which a client with no minifier knows its element. */
export function fingerprint(tag: Tag): string {
  const text = tag.identity + rawText(tag)
  let hash = 0x811C9DC5
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193)
  return (hash >>> 0).toString(36)
}
