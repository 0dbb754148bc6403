import * as z from 'zod'
import { booleanable, dataAttributes, elementFields, requestAttributes } from './attributes'
import { importMap, speculationRules } from './script-data'
import { checkField, each, fields, type Rule, text } from './values'

const CLASSIC = /^(?:$|text\/|application\/javascript$)/

/** The other types, each with what its content must be when that is not a string. */
const CONTENTS = new Map<unknown, z.ZodType>([
  ['module', text],
  ['application/json', z.unknown()],
  ['application/ld+json', z.unknown()],
  ['importmap', importMap],
  ['speculationrules', speculationRules],
])

/** An element has its text under one name only. */
export const checkOneText: Rule = ({ textContent, innerHTML }, report) => {
  if (textContent !== undefined && innerHTML !== undefined) report('innerHTML', 'write "textContent" or "innerHTML", not both')
}

const checkScript: Rule = (script, report) => {
  const has = (name: string): boolean => script[name] !== undefined
  const content = ['textContent', 'innerHTML'].find(has)
  const { type = '' } = script
  const isClassic = typeof type === 'string' && CLASSIC.test(type)
  const schema = CONTENTS.get(type)
  if (!isClassic && !schema) report('type', `write "text/…" or one of "${[...CONTENTS.keys()].join('", "')}"`)
  if (has('src')) {
    if (content) report(content, 'a script with "src" has no text. Write two scripts')
    else if (schema && type !== 'module') report('src', 'a browser does not load data from "src". Put it in "textContent"')
    return
  }
  if (!content) return report('src', 'a script needs "src", "textContent" or "innerHTML"')
  checkOneText(script, report)
  for (const name of ['defer', 'integrity', ...isClassic ? ['async'] : []].filter(has))
    report(name, `"${name}" does nothing without "src". Remove it`)
  if (schema && Object(script[content]) === script[content]) checkField(content, schema, script[content], report)
}

/** A `<script>`. */
export const script: z.ZodType = fields({
  ...elementFields,
  ...requestAttributes,
  ...each('src type charset custom-element', text),
  ...each('async defer nomodule noModule', booleanable),
  ...each('textContent innerHTML', z.custom(value => typeof value === 'string' || Object(value) === value, 'write text, or an object for JSON')),
}, checkScript, dataAttributes)
