import * as z from 'zod'
import type { Head } from '../define'
import { headSchema } from './schemas'

const MAX_LISTED = 20

function decode(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so a zero byte marks UTF-16 as surely as a byte-order mark does.
  const encoding = bytes[0] === 0xFE || bytes[0] === 0 ? 'utf-16be' : bytes[0] === 0xFF || bytes[1] === 0 ? 'utf-16le' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  }
  catch (cause) {
    throw new Error(`[unhead] The head is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`, { cause })
  }
}

function readJson(text: string): unknown {
  if (!text.trim()) throw new Error('[unhead] The head is empty. Write {} for a head with no tags.')
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  }
  catch (cause) {
    throw new Error(`[unhead] The head is not JSON: ${(cause as Error).message}. Use double quotes, and no comments or trailing commas.`, { cause })
  }
}

function describe({ path, message }: z.core.$ZodIssue): string {
  return `${z.core.toDotPath(path).slice(0, 200) || 'head'}: ${message}`
}

/**
 * A head from an object, or from JSON as text or bytes. Throws an error with a line for each fault, whose `cause` is
 * Zod's.
 * @example
 * parseHead('{ "link": [{ "rel": "preload", "href": "/a.css" }] }') // throws link[0].as: a preload needs "as"
 */
export function parseHead(input: unknown): Head {
  if (input instanceof ArrayBuffer) input = new Uint8Array(input)
  if (input instanceof Uint8Array) input = decode(input)
  const { data, error } = headSchema.safeParse(typeof input === 'string' ? readJson(input) : input)
  if (!error) return data
  const lines = error.issues.slice(0, MAX_LISTED).map(describe)
  if (error.issues.length > MAX_LISTED) lines.push('and more')
  throw new Error(`[unhead] The head is not valid.\n${lines.join('\n')}`, { cause: error })
}
