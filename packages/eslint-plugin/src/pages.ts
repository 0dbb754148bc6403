// Turns one call into the pages that the rules look at.
import { dedupe, expandFlatMeta, finishTags, isSetting, normalize, type Normalizer, type Page, type Tag } from 'unhead/internal'
import { type Guess, guessFields, guessValue } from './guesses'
import { branchesOf, type Field, isKnown, type ObjectValue, type Value } from './values'

/** The code behind a tag, or behind a field of the input or the options. */
export interface Source {
  /** The object that has `field`. */
  parent: ObjectValue
  field: Field
  /** The field's value, or the item of its list. */
  value: Value
  /** Whether `field` is a key of `useSeoMeta`. */
  isFlat: boolean
}

/** A part of a call that is checked by itself. */
export interface Part {
  pageFor: (guess: Guess) => Page
  /** The code behind a problem's tag. */
  sourceOf: (tag: Tag | undefined) => Source | undefined
}

/** The engine's copies of a tag keep this field. */
type TracedTag = Tag & { source?: Source }

type Options = Normalizer['origin']

/** The items of a field, and for each whether it is there whatever the conditions. */
function itemsOf(value: Value, isCertain = true): { value: Value, isCertain: boolean }[] {
  if (value.kind === 'list') return value.items.flatMap(item => itemsOf(item, isCertain))
  return value.kind === 'unknown' ? value.branches.flatMap(branch => itemsOf(branch, false)) : [{ value, isCertain }]
}

function guessOptions(options: Value | undefined, guess: Guess): Options {
  if (!options || options.kind === 'primitive') return {}
  if (options.kind !== 'object') return guess.options
  const fields = Object.entries(guessFields(options, guess)).filter(([name]) => name.startsWith('tag'))
  const merges = options.fields.some(({ name, value }) => name === 'tagDuplicateStrategy' && !isKnown(value))
  return { ...options.isOpen && guess.options, ...Object.fromEntries(fields), ...merges && { tagDuplicateStrategy: 'merge' } }
}

function tagsOf(source: Source, origin: Options, guess: Guess): TracedTag[] {
  const state: Normalizer = { path: [], origin, tags: [] }
  const input = { [source.field.name]: guessValue(source.value, guess) }
  try {
    normalize(source.isFlat ? expandFlatMeta(input, state) : input, state)
  }
  catch {
    // The head rejects such input with an error of its own, so no tag comes of it.
    return []
  }
  return state.tags.map((tag) => {
    // Such a tag is merged with its duplicates in other calls, which may have what it lacks.
    const merges = tag.tagDuplicateStrategy ? tag.tagDuplicateStrategy !== 'replace' : tag.key
    return { ...tag, source, props: { ...merges && guess.added, ...tag.props } }
  })
}

function partOfTags(sources: Source[], options: Value | undefined): Part {
  return {
    sourceOf: (tag?: TracedTag) => tag?.source,
    pageFor(guess) {
      const origin = guessOptions(options, guess)
      const tags = finishTags(sources.flatMap(source => tagsOf(source, origin, guess)))
      return { tags: dedupe(tags).filter(tag => !!tag).filter(tag => !isSetting(tag)), entries: [{ input: {}, options: origin, tags }] }
    },
  }
}

/** A field's name is checked apart from its tags, because a misspelt field has none. */
function partOfField(parent: ObjectValue, field: Field, holder: 'input' | 'options'): Part {
  const { name, value } = field
  return {
    sourceOf: () => ({ parent, field, value, isFlat: false }),
    pageFor(guess) {
      // `true` is a value that no rule objects to in any field of the input.
      const guessed = holder === 'input' && value.kind === 'unknown' ? true : guessValue(value, guess, name)
      return { tags: [], entries: [{ input: {}, options: {}, tags: [], [holder]: { [name]: guessed } }] }
    },
  }
}

function partsOfInput(parent: ObjectValue, options: Value | undefined, isFlat: boolean): Part[] {
  const together: Source[] = []
  const alone: Source[] = []
  for (const field of parent.fields) {
    // A flat key says which meta it is, even where its value is unknown.
    const items = isFlat ? [{ value: field.value, isCertain: true }] : itemsOf(field.value)
    // Tags are only compared with each other where all of them is known, and they are sure to be on the page at once.
    for (const { value, isCertain } of items) (isCertain && isKnown(value) ? together : alone).push({ parent, field, value, isFlat })
  }
  return [
    ...[together, ...alone.map(source => [source])].map(sources => partOfTags(sources, options)),
    ...isFlat ? [] : parent.fields.map(field => partOfField(parent, field, 'input')),
  ]
}

/** The parts of a call. */
export function partsOf(input: Value | undefined, options: Value | undefined, isFlat: boolean): Part[] {
  return [
    ...(input ? branchesOf(input) : []).flatMap(branch => branch.kind === 'object' ? partsOfInput(branch, options, isFlat) : []),
    ...options?.kind === 'object' ? options.fields.map(field => partOfField(options, field, 'options')) : [],
  ]
}
