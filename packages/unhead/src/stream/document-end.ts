import { concat, decode } from './utf8'

/** Keeps `</body></html>` back, so that the tags at the end of the body can be written before it. */
export interface EndTagFilter {
  /** What of a chunk, and of those before it, can be sent now. */
  filter: (chunk: Uint8Array) => Uint8Array
  /** What is left when the stream has ended: the rest of the body, and the end tags. */
  flush: () => [rest: Uint8Array, endTags: Uint8Array]
}

/** The end tags, or as much of them as has come. */
const POSSIBLE_END = /(?:<\/body>[\t\n\r ]*(?:<\/html>[\t\n\r ]*|<\/?h?t?m?l?)?|<\/?b?o?d?y?)$/i
const WHOLE_END = /^<\/body>\s*<\/html>\s*$/i
const LONGEST_END = 64
const NOTHING = /* @__PURE__ */ new Uint8Array()

/** `isInBody` says whether what has been sent ends outside of scripts, comments and the like. */
export function createEndTagFilter(isInBody: () => boolean): EndTagFilter {
  let held: Uint8Array = NOTHING
  let moved: Uint8Array = NOTHING
  return {
    filter(chunk) {
      const bytes = held.length ? concat([held, chunk]) : chunk
      const length = POSSIBLE_END.exec(decode(bytes.subarray(-LONGEST_END)))?.[0].length ?? 0
      // Some frameworks stream on after their document. A browser puts that in the body, so the end tags can wait.
      const goesOn = held.length > 0 && length <= chunk.length && !moved.length && WHOLE_END.test(decode(held)) && isInBody()
      if (goesOn) moved = held
      held = bytes.subarray(bytes.length - length)
      return bytes.subarray(goesOn ? moved.length : 0, bytes.length - length)
    },
    flush: () => /^<\/body>/i.test(decode(held)) ? [NOTHING, concat([held, moved])] : [held, moved],
  }
}
