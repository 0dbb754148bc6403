import { GREATER } from './ascii'

let decoder: TextDecoder | undefined

/** Decodes a chunk by itself. A character that its edge has cut is lost, but no ASCII is, and all markup is ASCII. */
export function decode(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes)
}

/** The offset in `bytes` for an `index` of their decoded `text` that is 0 or follows a `>`. Invalid bytes do not shift it. */
export function byteOffset(bytes: Uint8Array, text: string, index: number): number {
  let offset = 0
  for (let at = 0; at < index; at = text.indexOf('>', at) + 1) offset = bytes.indexOf(GREATER, offset) + 1
  return offset
}

/** The bytes of several chunks as one. */
export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0]!
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}
