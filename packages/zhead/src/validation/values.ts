import * as z from 'zod'

/** Schemas by the name of their field. */
export type Shape = Record<string, z.ZodType>

/** Reports a fault at a path below the value that is being checked. */
export type Report = (path: PropertyKey | PropertyKey[], message: string) => void

/** What an object must obey beyond the types of its single fields. */
export type Rule = (fields: Record<string, unknown>, report: Report) => void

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

/** A list. */
export function listOf(item: z.ZodType): z.ZodType {
  return z.array(item, 'write a list in [ ], even for one item')
}

/** One schema for each of the space-separated names. */
export function each(names: string, schema: z.ZodType): Shape {
  return Object.fromEntries(names.split(' ').map(name => [name, schema]))
}

/** Checks `value` and reports its faults below `name`. */
export function checkField(name: string, schema: z.ZodType, value: unknown, report: Report): void {
  for (const issue of schema.safeParse(value).error?.issues ?? []) report([name, ...issue.path], issue.message)
}

function unknownField(name: string, shape: Shape): string {
  const loose = (spelling: string): string => spelling.replace(/[-_\s]/g, '').toLowerCase()
  const wanted = loose(RENAMED.get(name) ?? name)
  const meant = Object.keys(shape).find(known => [wanted, wanted.replace(/s$/, '')].includes(loose(known)))
  return meant ? `unknown field. Write "${meant}"` : 'unknown field. Check its spelling, or remove it'
}

/** An object of optional fields: those of `shape`, those that start with a key of `prefixes`, and no other. */
export function fields(shape: Shape, rule?: Rule, prefixes: Shape = {}): z.ZodType {
  const optional = Object.fromEntries(Object.entries(shape).map(([name, schema]) => [name, schema.optional()]))
  return z.looseObject(optional, 'write an object in { }').superRefine((value, context) => {
    const report: Report = (path, message) => context.addIssue({ code: 'custom', path: [path].flat(), message })
    for (const name of Object.keys(value)) {
      if (Object.hasOwn(shape, name)) continue
      const prefix = Object.keys(prefixes).find(start => name.startsWith(start))
      if (!prefix) report(name, unknownField(name, shape))
      else if (value[name] !== undefined) checkField(name, prefixes[prefix]!, value[name], report)
    }
    rule?.(value, report)
    // Zod would skip all this once a field has a wrong type, and an editor would learn of the faults one by one.
  }, { when: ({ value }) => typeof value === 'object' && !!value && !Array.isArray(value) })
}
