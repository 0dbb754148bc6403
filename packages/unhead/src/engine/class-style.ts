import { isObject } from './read'
import type { Tag } from './tag'

function entriesOf(value: object): Iterable<[string, unknown]> {
  return value instanceof Map ? value : Object.entries(value)
}

/** Adds a string, list or object of classes to the tag. */
export function addClasses(tag: Tag, value: unknown, shown: unknown = true): void {
  const classes = tag.props.class ??= new Set()
  if (Array.isArray(value) || value instanceof Set) {
    for (const item of value) addClasses(tag, item)
  }
  else if (isObject(value)) {
    // `undefined` has no opinion, as everywhere else in an input.
    for (const [names, state] of entriesOf(value)) if (state !== undefined) addClasses(tag, names, state)
  }
  else if (value && value !== true) {
    for (const name of `${value}`.match(/[^\t\n\f\r ]+/g) ?? []) {
      if (shown) classes.add(name)
      else (tag.hiddenClasses ??= new Set()).add(name)
    }
  }
}

/** Splits at the semicolons that end a declaration: not those in strings, brackets, comments or escapes. */
function splitDeclarations(css: string): string[] {
  const declarations = ['']
  let depth = 0
  for (const [token] of css.matchAll(/\\.|url\([^"')(]*\)|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\/\*.*?(?:\*\/|$)|./gis)) {
    if ('([{'.includes(token)) depth++
    if (')]}'.includes(token) && depth) depth--
    if (token === ';' && !depth) declarations.push('')
    else if (!token.startsWith('/*')) declarations.push(declarations.pop() + token)
  }
  return declarations
}

/** Adds the declarations of a text, or of those the ones that set `only`. */
function addDeclarations(styles: Map<string, string>, css: string, only?: string): void {
  for (const declaration of splitDeclarations(css)) {
    const [, given, text] = /^\s*([-\w\u0080-\uFFFF]+)\s*:(.*)/s.exec(declaration) ?? []
    const name = given?.startsWith('--') ? given : given?.toLowerCase()
    if (!name || name !== (only ?? name)) continue
    const value = text!.trim()
    const fallback = value && styles.get(name)
    // A repeat goes to the end, where it overrides a shorthand that came in between.
    styles.delete(name)
    styles.set(name, fallback ? `${fallback};${name}:${value}` : value)
  }
}

/** Adds a string, list or object of style declarations to the tag. In text, a property's earlier values stay as fallbacks. */
export function addStyles(tag: Tag, value: unknown): void {
  const styles = tag.props.style ??= new Map()
  if (Array.isArray(value)) {
    for (const item of value) addStyles(tag, item)
  }
  else if (isObject(value)) {
    for (const [key, item] of entriesOf(value)) {
      if (item === undefined) continue
      const name = key.startsWith('--') ? key : key.replace(/[A-Z]|^(?=(?:ms|webkit)[A-Z])/g, '-$&').toLowerCase()
      styles.delete(name)
      // One value cannot bring another property along.
      addDeclarations(styles, `${name}:${item === false ? '' : item ?? ''}`, name)
    }
  }
  else if (typeof value === 'string') {
    addDeclarations(styles, value)
  }
}
