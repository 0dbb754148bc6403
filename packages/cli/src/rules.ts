import { configure, type Place, type Rule, RULES, type Settings } from 'unhead/internal'
import type { Summary } from './types'

/** The rules that need a page's bytes or its neighbours, which the plugin does not have. */
export const OWN_RULES = {
  'invalid-encoding': { title: 'Bytes outside the encoding', severity: 'warn' },
  'self-closed-element': { title: 'Self-closed script, style or title', severity: 'warn' },
  'xhtml-in-html-file': { title: 'Markup that only works as XHTML', severity: 'info' },
  'duplicate-title': { title: 'Pages with the same title', severity: 'warn' },
  'duplicate-description': { title: 'Pages with the same description', severity: 'warn' },
  'hreflang-missing-return': { title: 'Translation that does not link back', severity: 'warn' },
  'canonical-to-noindex': { title: 'Canonical that points at a noindex page', severity: 'warn' },
} as const

/** The rules of one run. */
export interface RuleSet {
  shared: (Rule & { id: string })[]
  /** Adds a finding of one of our own rules to a page, unless the rule is off. */
  flag: (page: Pick<Summary, 'findings'>, id: keyof typeof OWN_RULES, place: Place, message: string) => void
}

/** The rules with a user's settings applied. */
export function createRuleSet(settings: Settings): RuleSet {
  const own = configure<string, Pick<Rule, 'title' | 'severity'>>(OWN_RULES, settings)
  // The plugin counts the tags before the charset because it cannot see the whole page. Here the bytes are known.
  const charset = { ...RULES['charset-not-early'], limits: { maxPosition: Infinity } }
  return {
    shared: configure<string, Rule>({ ...RULES, 'charset-not-early': charset }, settings).filter(rule => !rule.needsHead),
    flag({ findings }, id, { line, column }, message) {
      const severity = own.find(rule => rule.id === id)?.severity
      if (severity) findings.push({ id, severity, message, line, column })
    },
  }
}
