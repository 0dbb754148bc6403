/** How many different cheap hashes there are. */
export const HASH_COUNT = 1024

/** A number that equal identities share, from the length and from `tail`, which is the identity or its last six or more characters. */
export function cheapHash(identity: string, tail = identity): number {
  const end = tail.length
  return (identity.length * 61 + tail.charCodeAt(end - 1) * 7 + tail.charCodeAt(end - 4) * 19 + tail.charCodeAt(end - 6) * 131) & (HASH_COUNT - 1)
}
