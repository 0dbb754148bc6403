import * as z from 'zod'

/** Schemas by the name of their field. */
export type Shape = Record<string, z.ZodType>

/** Reports a fault at a path below the value that is being checked. */
export type Report = (path: PropertyKey | PropertyKey[], message: string) => void

/** What an object must obey beyond the types of its single fields. */
export type Rule = (fields: Record<string, unknown>, report: Report) => void

/** A list or an object is not read beyond this many faults, so that a huge bad one fails quickly. */
const MAX_FAULTS = 100

/** Names that people bring from older libraries. */
const RENAMED = new Map([['children', 'innerHTML'], ['hid', 'key'], ['vmid', 'key'], ['body', 'tagPosition'], ['renderPriority', 'tagPriority']])

/** Any string. */
export const text: z.ZodType = z.string('write text in quotes, or leave the field out')

/** `true` or `false`. */
export const flag: z.ZodType = z.boolean('write true or false, without quotes')

/** Exactly one of the values. */
export function oneOf(...values: (string | boolean)[]): z.ZodType {
  return z.literal(values, `write one of ${values.map(value => JSON.stringify(value)).join(', ')}`)
}

/** Any of the schemas, with one remedy for all. */
export function either(remedy: string, ...options: z.ZodType[]): z.ZodType {
  return z.union(options, remedy)
}

/** One schema for each of the space-separated names. */
export function each(names: string, schema: z.ZodType): Shape {
  return Object.fromEntries(names.split(' ').map(name => [name, schema]))
}

/** Checks `value` and reports its faults below `name`. */
export function checkField(name: PropertyKey, schema: z.ZodType, value: unknown, report: Report): void {
  for (const issue of schema.safeParse(value).error?.issues ?? []) report([name, ...issue.path], issue.message)
}

function unknownField(name: string, shape: Shape): string {
  const loose = (spelling: string): string => spelling.replace(/[-_\s]/g, '').toLowerCase()
  const wanted = loose(RENAMED.get(name) ?? name)
  const meant = Object.keys(shape).find(known => [wanted, wanted.replace(/s$/, '')].includes(loose(known)))
  return meant ? `unknown field. Write "${meant}"` : 'unknown field. Check its spelling, or remove it'
}

/**
 * Zod's own objects and arrays would reorder keys, which here is the order of the tags, and skip the rules between
 * fields once one has a wrong type. This leaves the value as it is.
 */
function container(check: (value: unknown, report: Report, isFull: () => boolean) => void): z.ZodType {
  return z.unknown().check(({ value, issues }) => {
    check(value, (path, message) => issues.push({ code: 'custom', input: value, path: [path].flat(), message }), () => issues.length >= MAX_FAULTS)
  })
}

/** A list. */
export function listOf(item: z.ZodType): z.ZodType {
  return container((list, report, isFull) => {
    if (!Array.isArray(list)) return report([], 'write a list in [ ], even for one item')
    for (let index = 0; index < list.length && !isFull(); index++) checkField(index, item, list[index], report)
  })
}

function isFields(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** An object of optional fields: those of `shape`, those that start with a key of `prefixes`, and no other. */
export function fields(shape: Shape, rule?: Rule, prefixes: Shape = {}): z.ZodType {
  return container((value, report, isFull) => {
    if (!isFields(value)) return report([], value instanceof Promise ? 'await the promise first' : 'write an object in { }')
    for (const name of Object.keys(value)) {
      if (isFull()) return
      const schema = Object.hasOwn(shape, name) ? shape[name] : Object.entries(prefixes).find(([start]) => name.startsWith(start))?.[1]
      if (!schema) report(name, unknownField(name, shape))
      else if (value[name] !== undefined) checkField(name, schema, value[name], report)
    }
    rule?.(value, report)
  })
}
