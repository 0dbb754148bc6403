// The rules need real values, so each runs twice, with opposite guesses for what the code leaves open. A problem that
// comes out the same both times does not depend on the guess.
import type { ObjectValue, Value } from './values'

/** One way to fill in the unknown parts of an input. */
export interface Guess {
  /** For an unknown value, by the name of its field. A list's item or a whole tag has no name. */
  valueFor: (name?: string) => unknown
  /** What a spread or another call adds to a tag. */
  added: Record<string, string | boolean>
  /** What options of an entry that cannot be read hold. */
  options: Record<string, unknown>
}

/** Nobody writes these fields to leave them out: a tag's main value, and the old names, which are wrong with any value. */
const ALWAYS_SET = /^(?:content|href|src|url|children|hid|vmid)$/

/** Leaves out all that it can. Messages come from this guess, so a value shows as an ellipsis. */
export const LEAST: Guess = {
  valueFor: name => !name || ALWAYS_SET.test(name) ? '…' : undefined,
  added: {},
  options: {},
}

/** Supplies all that a rule could miss. */
export const MOST: Guess = {
  valueFor: name => name === 'tagPosition' ? 'bodyClose' : 'https://example.com/',
  added: { as: 'fetch', crossorigin: 'anonymous', async: true, itemprop: 'name' },
  options: { tagPosition: 'bodyClose', tagPriority: 'high', tagDuplicateStrategy: 'merge' },
}

/** The fields that an object literal names, with a guess for each unknown value. */
export function guessFields({ fields }: ObjectValue, guess: Guess): Record<string, unknown> {
  return Object.fromEntries(fields.map(({ name, value }) => [name, guessValue(value, guess, name)]))
}

/** A value with a guess for each unknown part. */
export function guessValue(value: Value, guess: Guess, name?: string): unknown {
  switch (value.kind) {
    case 'primitive': return value.value
    case 'list': return value.items.map(item => guessValue(item, guess))
    case 'object': return { ...value.isOpen && guess.added, ...guessFields(value, guess) }
    case 'unknown': return guess.valueFor(name)
  }
}
