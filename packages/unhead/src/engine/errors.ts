import type { Path } from '../types/engine'
import type { AnyHead } from '../types/head'

export type { Path }

/** An error that names the place in the input where `cause` was thrown. */
export function errorAt(path: Path, cause: unknown): Error {
  const place = path.slice(0, 8).map(step => typeof step === 'number' ? `[${step}]` : `.${step}`).join('').replace(/^(?:\._flatMeta)?\.?/, '')
  return new Error(`[unhead] Cannot read ${place || 'the input'}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause })
}

/** Throws on the server, where the request should fail. A live page logs the error and carries on. */
export function fail(head: AnyHead, error: unknown): void {
  if (head.ssr) throw error
  console.error(error)
}
