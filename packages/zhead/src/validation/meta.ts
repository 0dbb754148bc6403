import * as z from 'zod'
import { dataAttributes, tagFields } from './attributes'
import { each, either, fields, type Rule, text } from './values'

const KINDS = ['name', 'property', 'http-equiv', 'httpEquiv', 'charset', 'charSet']

const checkMeta: Rule = (meta, report) => {
  const [kind, second] = KINDS.filter(name => meta[name] !== undefined)
  if (second) {
    report(second, `a meta cannot have both "${kind}" and "${second}". Write two metas`)
  }
  else if (kind === 'charset' || kind === 'charSet') {
    if (meta.content !== undefined) report('content', 'a charset has no "content". Remove it')
  }
  else {
    if (!kind && meta.itemprop === undefined) report('name', 'a meta needs "name", "property", "http-equiv", "itemprop" or "charset"')
    if (meta.content === undefined) report('content', 'a meta needs "content"')
  }
}

const value = z.union([text, z.number(), z.date(), z.null()])

/** A `<meta>`. */
export const meta: z.ZodType = fields({
  ...tagFields,
  ...each('name property http-equiv httpEquiv id lang itemprop media', text),
  ...each('charset charSet', text.nullable()),
  content: either('write text, a number, null, or a list of them', value, z.array(z.union([value, z.literal(false)]).optional())),
}, checkMeta, dataAttributes)
