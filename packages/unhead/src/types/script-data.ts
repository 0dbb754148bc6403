import type { Arrayable, Optional, ReferrerPolicy, Suggest, Target, Without } from './values'

/** The JSON of an import map. */
export interface ImportMapConfig {
  imports?: Record<string, string>
  scopes?: Record<string, Record<string, string>>
  integrity?: Record<string, string>
}

/** The JSON of a `speculationrules` script. */
export interface SpeculationRules extends Optional<'prefetch' | 'prerender', readonly SpeculationRule[]> {
  tag?: string | null
}

/** How early a browser may act on a rule. */
export type SpeculationRuleEagerness = Suggest<'conservative' | 'moderate' | 'eager' | 'immediate'>

/** What a browser must support to act on a rule. */
export type SpeculationRuleRequirement = 'anonymous-client-ip-when-cross-origin'

/** A URL pattern, part by part. */
export type SpeculationRuleUrlPattern = Optional<
  'baseURL' | 'hash' | 'hostname' | 'password' | 'pathname' | 'port' | 'protocol' | 'search' | 'username',
  string
>

/** A condition on the links of the document. */
export type SpeculationRuleWhere =
  | { href_matches: Arrayable<string | SpeculationRuleUrlPattern>, relative_to?: 'document' | 'ruleset' }
  | { selector_matches: Arrayable<string> }
  | { and: readonly SpeculationRuleWhere[] }
  | { or: readonly SpeculationRuleWhere[] }
  | { not: SpeculationRuleWhere }

interface RuleOptions {
  eagerness?: SpeculationRuleEagerness
  expects_no_vary_search?: string
  referrer_policy?: ReferrerPolicy
  requires?: readonly SpeculationRuleRequirement[]
  tag?: string | null
  target_hint?: Target
}

/** A rule that lists its addresses. */
export interface SpeculationRuleList extends RuleOptions, Without<'where'> {
  urls: readonly string[]
  source?: 'list'
  relative_to?: 'document' | 'ruleset'
}

/** A rule that picks links from the document. */
export interface SpeculationRuleDocument extends RuleOptions, Without<'urls' | 'relative_to'> {
  where?: SpeculationRuleWhere
  source?: 'document'
}

/** One rule of either kind. */
export type SpeculationRule = SpeculationRuleList | SpeculationRuleDocument
