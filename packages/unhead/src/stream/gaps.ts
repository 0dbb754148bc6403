// Follows the HTML tokenizer over bytes. All that matters to it is ASCII, which in UTF-8 is never part of a character.

/** Finds the places in a stream of HTML where a script would run, and leave the page as it is once it has gone. */
export interface GapFinder {
  /** Reads a chunk, and returns the offset of its first gap, or -1. */
  read: (bytes: Uint8Array) => number
  /** Whether what has been read ends in a gap. */
  atGap: () => boolean
  /** Whether a script would run here, though it might split a text. */
  canRun: () => boolean
}

const [TEXT, OPENING, NAME, TAG, ATTRIBUTE, BEFORE_VALUE, BARE_VALUE, QUOTED, DECLARATION, COMMENT, BOGUS, CDATA, RAW] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
const [SPACE, BANG, DOUBLE_QUOTE, QUOTE, DASH, SLASH, LESS, EQUALS, GREATER, QUESTION, BRACKET] = [32, 33, 34, 39, 45, 47, 60, 61, 62, 63, 93]

const TEXT_ONLY = 'script style title noscript textarea xmp iframe noembed noframes plaintext'
/** In these a script would not run, or would end the element. */
const CLOSED = 'template svg math select'
/** A script after these would keep a leading line break, or end the column group. */
const DELICATE = 'pre listing colgroup col'

const isSpace = (byte: number): boolean => byte === SPACE || byte === 10 || byte === 9 || byte === 13 || byte === 12
const isLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122
/** Names are compared as numbers, so that a tag costs no string. */
const extend = (code: number, byte: number): number => (Math.imul(code, 0x1000193) ^ (byte | 32)) & 0x3FFFFFFF

let special: Map<number, { name: string, group: string }> | undefined

/** A finder that starts between two elements of the body. */
export function createGapFinder(): GapFinder {
  const names = special ??= new Map([TEXT_ONLY, CLOSED, DELICATE].flatMap(group => group.split(' ').map(name =>
    [[...name].reduce((code, letter) => extend(code, letter.charCodeAt(0)), 0), { name, group }])))
  const open: string[] = []
  const saved = { state: TEXT, code: 0, last: 0 }
  let isGap = true
  let isEndTag = false
  let isDelicate = false
  let quote = 0
  /** The latest characters of a comment, or those since the last `<` of an element that holds only text. */
  let recent = ''
  let rawName = ''
  /** In a script: 1 after `<!--`, and 2 after a `<script` there, which takes the next end tag for itself. */
  let escape = 0

  const inForeign = (): boolean => open.includes('svg') || open.includes('math')

  /** Returns the state after a tag. */
  function endTag(code: number, selfClosing: boolean): number {
    const { name, group } = names.get(code) ?? {}
    isDelicate = group === DELICATE && !isEndTag
    if (!name || group === DELICATE) return TEXT
    if (isEndTag) {
      if (open.includes(name)) open.length = open.lastIndexOf(name)
      return TEXT
    }
    if (selfClosing && (name === 'svg' || name === 'math' || inForeign())) return TEXT
    if (group === CLOSED) open.push(name)
    rawName = name
    recent = ''
    escape = 0
    return group === CLOSED ? TEXT : RAW
  }

  /** Whether the byte follows the name of the end tag that a text-only element waits for. */
  function endsRaw(byte: number): boolean {
    const before = recent
    const character = String.fromCharCode(byte < 128 ? byte : 0).toLowerCase()
    recent = byte === LESS ? '<' : escape ? (recent + character).slice(-8) : recent.length > 11 ? '' : recent + character
    if (rawName === 'script' && recent === '<!--') escape ||= 1
    if (recent.endsWith('-->')) escape = 0
    if (byte !== GREATER && byte !== SLASH && !isSpace(byte)) return false
    if (escape && before === '<script') escape = 2
    if (before !== `</${rawName}` || rawName === 'plaintext') return false
    if (escape < 2) return true
    escape = 1
    return false
  }

  function read(bytes: Uint8Array): number {
    const { length } = bytes
    let { state, code, last } = saved
    let first = isGap ? 0 : -1
    let latest = first
    for (let at = 0; at < length; at++) {
      let byte = bytes[at]!
      switch (state) {
        case TEXT:
          while (byte !== LESS && ++at < length) byte = bytes[at]!
          if (byte === LESS) state = OPENING
          isEndTag = false
          continue
        case OPENING:
          if (isLetter(byte)) {
            state = NAME
            code = extend(0, byte)
          }
          else if (isEndTag || byte === QUESTION) {
            state = BOGUS
            at--
          }
          else if (byte === SLASH) isEndTag = true
          else if (byte === BANG) {
            state = DECLARATION
            recent = ''
          }
          else if (byte !== LESS) state = TEXT
          continue
        case QUOTED:
          while (byte !== quote && ++at < length) byte = bytes[at]!
          if (byte === quote) state = TAG
          last = 0
          continue
        case RAW:
          if (!recent && !escape) while (byte !== LESS && ++at < length) byte = bytes[at]!
          if (at === length || !endsRaw(byte)) continue
          isEndTag = true
          code = 0
          state = TAG
          at--
          continue
        case DECLARATION:
          recent += String.fromCharCode(byte)
          if (recent === '--') {
            state = COMMENT
            recent = '<--'
          }
          else if (recent === '[CDATA[' && inForeign()) state = CDATA
          else if (recent !== '-' && !'[CDATA['.startsWith(recent)) {
            state = BOGUS
            at--
          }
          continue
        case COMMENT:
        case CDATA: {
          // The dashes that open a comment may close it too, but not through `!>`.
          const ends = byte === GREATER && (state === CDATA ? recent.endsWith(']]') : /--$|^(?!<-?--!).*--!$/.test(recent))
          recent = byte === DASH || byte === BANG || byte === BRACKET ? recent.slice(-4) + String.fromCharCode(byte) : ''
          if (!ends) continue
          state = TEXT
          break
        }
        case BOGUS:
          if (byte !== GREATER) continue
          state = TEXT
          break
        default:
          if (byte === GREATER) {
            state = endTag(code, last === SLASH && state === TAG)
            last = 0
            break
          }
          last = byte
          if (state === BARE_VALUE) state = isSpace(byte) ? TAG : BARE_VALUE
          else if (isSpace(byte)) state = state === NAME ? TAG : state
          else if (state === BEFORE_VALUE) state = (quote = byte) === DOUBLE_QUOTE || byte === QUOTE ? QUOTED : BARE_VALUE
          else if (byte === SLASH) state = TAG
          else if (state === NAME) code = extend(code, byte)
          else state = byte === EQUALS && state === ATTRIBUTE ? BEFORE_VALUE : ATTRIBUTE
          continue
      }
      if (state !== TEXT || isDelicate || open.length) continue
      latest = at + 1
      if (first < 0) first = latest
    }
    Object.assign(saved, { state, code, last })
    isGap = latest === length
    return first
  }

  return { read, atGap: () => isGap, canRun: () => saved.state === TEXT && !open.length }
}
