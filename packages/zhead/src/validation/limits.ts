import * as z from 'zod'

// The first two are the engine's own. The third also stops a few shared references that unfold into billions.
const MAX_DEPTH = 100
const MAX_ITEMS = 50_000
const MAX_VALUES = 500_000

interface Walk {
  path: PropertyKey[]
  ancestors: Set<object>
  values: number
}

/** Why a value is unsafe to walk, if it is. `walk.path` is then the place. */
function findHazard(value: unknown, walk: Walk): string | undefined {
  if (++walk.values > MAX_VALUES) return 'the input passes the limit of 500,000 values here. Send less'
  if (typeof value !== 'object' || !value) return
  if (walk.ancestors.has(value)) return 'the value contains itself. Remove the cycle'
  if (walk.path.length > MAX_DEPTH) return 'the value is nested deeper than the limit of 100 levels. Flatten it'
  const items: unknown[] = Array.isArray(value) ? value : Object.keys(value)
  if (items.length > MAX_ITEMS) return 'the value is longer than the limit of 50,000 items. Shorten it'
  walk.ancestors.add(value)
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    walk.path.push(key)
    const hazard = key === '__proto__' ? 'this key would change a prototype. Remove it' : findHazard(Reflect.get(value, key), walk)
    if (hazard) return hazard
    walk.path.pop()
  }
  walk.ancestors.delete(value)
}

/**
 * `schema` behind a check of size, depth, cycles and prototype keys. Zod cannot infer what rules between attributes
 * narrow a tag to, so the caller names the type, and a test compares the two.
 */
export function guarded<Type>(schema: z.ZodType): z.ZodType<Type, Type> {
  return z.unknown().superRefine((value, context) => {
    const walk: Walk = { path: [], ancestors: new Set(), values: 0 }
    const message = findHazard(value, walk)
    if (message) context.addIssue({ code: 'custom', message, path: walk.path.slice(0, 8) })
  }).pipe(schema) as z.ZodType as z.ZodType<Type, Type>
}
