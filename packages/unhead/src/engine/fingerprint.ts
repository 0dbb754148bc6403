import type { Tag } from './tag'
import { rawText } from './text'

/** The attribute in which the server leaves the fingerprint that a tag had before it was minified. */
export const MINIFIED = 'data-minified'

/** A short stand-in for a text: FNV-1a, in base 36. */
export function digest(text: string): string {
  let sum = 0x811C9DC5
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x1000193)
  return (sum >>> 0).toString(36)
}

/** The digest of a tag's identity and text, by which a client with no minifier knows its element. */
export function fingerprint(tag: Tag): string {
  return digest(tag.identity + rawText(tag))
}
