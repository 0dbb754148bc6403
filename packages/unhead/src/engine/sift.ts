import type { Tag } from './tag'

const MAX_TAGS = 127

const counts = /* @__PURE__ */ new Uint8Array(1024)
const sketches = /* @__PURE__ */ new Uint16Array(MAX_TAGS)

/** A number that equal identities share, from the length and from `tail`, which is the identity or its end. */
function sketch(identity: string, tail = identity): number {
  const end = tail.length
  return (identity.length * 61 + tail.charCodeAt(end - 1) * 7 + tail.charCodeAt(end - 4) * 19 + tail.charCodeAt(end - 5) * 131) & 1023
}

function isAlone(place: number): boolean {
  return counts[sketches[place]!] === 1
}

/**
 * A test for the places of tags that surely have no rival and no follower, which holds until the next call. Hashing each
 * identity is the dearest step of a request, and most tags do not need it. Gives nothing where it would not pay.
 */
export function sift(tags: readonly Tag[]): ((place: number) => boolean) | undefined {
  if (tags.length < 16 || tags.length > MAX_TAGS) return
  counts.fill(0)
  tags.forEach(({ identity, list, pair }, place) => {
    // Reading the URL saves joining the identity's pieces.
    counts[sketches[place] = sketch(identity, pair?.mould.hasValue && pair.value.length > 4 ? pair.value : identity)]!++
    if (list) counts[sketch(list)]!++
  })
  return isAlone
}
