import { configure, type Rule, RULES, type Settings } from 'unhead/internal'
import type { Finding, Summary } from './types'

/** The rules that need a page's bytes or its neighbours, which the plugin does not have. */
export const OWN_RULES = {
  'invalid-encoding': { severity: 'warn' },
  'duplicate-title': { severity: 'warn' },
  'duplicate-description': { severity: 'warn' },
  'hreflang-missing-return': { severity: 'warn' },
  'canonical-to-noindex': { severity: 'warn' },
} as const

/** The rules of one run. */
export interface RuleSet {
  shared: (Rule & { id: string })[]
  /** Adds a finding of one of our own rules to a page, unless the rule is off. */
  flag: (page: Pick<Summary, 'findings'>, id: keyof typeof OWN_RULES, line: number, message: string) => void
}

/** The rules with a user's settings applied. */
export function createRuleSet(settings: Settings): RuleSet {
  const own = configure<string, Pick<Finding, 'severity'>>(OWN_RULES, settings)
  return {
    shared: configure<string, Rule>(RULES, settings),
    flag({ findings }, id, line, message) {
      const severity = own.find(rule => rule.id === id)?.severity
      if (severity) findings.push({ id, severity, message, line })
    },
  }
}
