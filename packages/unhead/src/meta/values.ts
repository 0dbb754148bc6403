import { isNonFinite } from '../engine/read'

/** An object of named values, as opposed to a list, a date, a URL or a promise. */
export type Fields = Readonly<Record<string, unknown>>

/** Whether a value is an object of named values. */
export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]'
    && typeof (value as Fields).then !== 'function'
}

function isSafe(key: string): boolean {
  return key !== '__proto__' && key !== 'constructor' && key !== 'prototype'
}

/** An object's own keys, without those that lead to a prototype. */
export function safeKeys(fields: object): string[] {
  const keys = Object.keys(fields)
  return keys.every(isSafe) ? keys : keys.filter(isSafe)
}

/** A value as a meta's content. What has no text of its own, such as `false` or a promise, gives `undefined`. */
export function toContent(value: unknown): string | Date | null | undefined {
  if (typeof value === 'string' || value === null || value instanceof Date) return value
  if (isNonFinite(value)) return null
  // A page's first mention of `URL` takes a while, so `undefined` stops short of it.
  if (typeof value === 'number' || typeof value === 'bigint' || value === true || (value && value instanceof URL)) return String(value)
}
