// All markup is ASCII, which in UTF-8 is never part of another character. So HTML can be followed without decoding it.

export const BANG = 33
export const DOUBLE_QUOTE = 34
export const QUOTE = 39
export const DASH = 45
export const SLASH = 47
export const LESS = 60
export const EQUALS = 61
export const GREATER = 62
export const QUESTION = 63
export const BRACKET = 93

/** Whether a byte is whitespace to HTML. */
export const isSpace = (byte: number): boolean => byte === 32 || byte === 10 || byte === 9 || byte === 13 || byte === 12

/** Whether a byte is a letter from A to Z, in either case. */
export const isLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122
