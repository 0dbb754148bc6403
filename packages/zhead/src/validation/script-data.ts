import * as z from 'zod'
import { referrerPolicy } from './attributes'
import { each, either, fields, listOf, oneOf, type Rule, text } from './values'

const addresses = z.record(z.string(), text, 'write an object of addresses')

/** The JSON of an import map. */
export const importMap: z.ZodType = fields({
  ...each('imports integrity', addresses),
  scopes: z.record(z.string(), addresses, 'write an object of scopes'),
})

const CONDITIONS = ['href_matches', 'selector_matches', 'and', 'or', 'not']
const relativeTo = oneOf('document', 'ruleset')
const pattern = z.union([text, fields(each('baseURL hash hostname password pathname port protocol search username', text))])

const where: z.ZodType = z.lazy(() => fields({
  href_matches: either('write a URL pattern, or a list of them', pattern, z.array(pattern)),
  selector_matches: either('write a selector, or a list of them', text, z.array(text)),
  relative_to: relativeTo,
  ...each('and or', listOf(where)),
  not: where,
}, (condition, report) => {
  if (CONDITIONS.every(name => condition[name] === undefined)) report([], `a condition needs one of ${CONDITIONS.join(', ')}`)
}))

const checkRule: Rule = (rule, report) => {
  if (rule.urls === undefined) {
    if (rule.source === 'list' || rule.relative_to !== undefined) report('urls', 'a list rule needs "urls"')
  }
  else if (rule.source === 'document' || rule.where !== undefined) {
    report('urls', 'a document rule has no "urls". Write two rules')
  }
}

/** The JSON of a `speculationrules` script. */
export const speculationRules: z.ZodType = fields({
  tag: text.nullable(),
  ...each('prefetch prerender', listOf(fields({
    ...each('eagerness expects_no_vary_search target_hint', text),
    referrer_policy: referrerPolicy,
    requires: listOf(oneOf('anonymous-client-ip-when-cross-origin')),
    tag: text.nullable(),
    source: oneOf('list', 'document'),
    urls: listOf(text),
    relative_to: relativeTo,
    where,
  }, checkRule))),
})
