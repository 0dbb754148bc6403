import type { Tag } from './tag'

const MAX_TAGS = 127

const counts = /* @__PURE__ */ new Uint8Array(1024)
const sketches = /* @__PURE__ */ new Uint16Array(MAX_TAGS)

/** A number that equal identities share, from the length and from `tail`, which is the identity or its end. */
export function sketch(identity: string, tail = identity): number {
  const end = tail.length
  return (identity.length * 61 + tail.charCodeAt(end - 1) * 7 + tail.charCodeAt(end - 4) * 19 + tail.charCodeAt(end - 5) * 131) & 1023
}

function sketchOf({ identity, cast }: Tag): number {
  if (!cast) return sketch(identity)
  if (identity.length === cast.mould.identity.length) return cast.mould.sketch
  // Reading the URL saves joining the identity's pieces.
  return sketch(identity, cast.mould.identityEnd === '' && cast.value.length > 4 ? cast.value : identity)
}

function isAlone(place: number): boolean {
  return counts[sketches[place]!] === 1
}

/**
 * A test for the places of tags that surely have no rival and no follower, which holds until the next call. Hashing each
 * identity is the dearest step of a request, and most tags do not need it. Gives nothing for a long list.
 */
export function sift(tags: readonly Tag[]): ((place: number) => boolean) | undefined {
  if (tags.length > MAX_TAGS) return
  counts.fill(0)
  for (let place = 0; place < tags.length; place++) {
    const tag = tags[place]!
    counts[sketches[place] = sketchOf(tag)]!++
    if (tag.list && tag.list !== tag.identity) counts[sketch(tag.list)]!++
  }
  return isAlone
}
