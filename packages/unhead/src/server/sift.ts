import type { Tag } from '../engine/tag'

const counts = /* @__PURE__ */ new Uint8Array(1024)

/** A number that equal identities share, from the length and from `tail`, which is the identity or its end. */
function sketch(identity: string, tail = identity): number {
  const end = tail.length
  return (identity.length * 61 + tail.charCodeAt(end - 1) * 7 + tail.charCodeAt(end - 4) * 19 + tail.charCodeAt(end - 5) * 131) & 1023
}

function sketchOf({ identity, pair }: Tag): number {
  // Reading the URL saves joining the identity's pieces.
  return sketch(identity, pair?.mould.hasValue && pair.value.length > 4 ? pair.value : identity)
}

function isAlone(tag: Tag): boolean {
  return counts[sketchOf(tag)] === 1
}

/**
 * A test for tags that surely have no rival and no follower among these, which holds until the next call. Hashing each
 * identity is the dearest step of a request, and most tags do not need it. Gives nothing where it would not pay.
 */
export function sift(tags: readonly Tag[]): ((tag: Tag) => boolean) | undefined {
  if (tags.length < 16 || tags.length > 127) return
  counts.fill(0)
  for (const tag of tags) {
    counts[sketchOf(tag)]!++
    if (tag.list) counts[sketch(tag.list)]!++
  }
  return isAlone
}
