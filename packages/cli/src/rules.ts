import { configure, type Place, type Rule, RULES, type Settings } from 'unhead/internal'
import type { Summary } from './types'

/** A rule that only the command has. */
interface OwnRule extends Pick<Rule, 'title' | 'severity'> {
  /** What a run has to have for the rule to find anything: several pages, or a sitemap. */
  needs?: 'pages' | 'sitemap'
}

/** The rules that need a page's bytes or its neighbours, which the plugin does not have. */
export const OWN_RULES = {
  'invalid-encoding': { title: 'Bytes outside the encoding', severity: 'warn' },
  'self-closed-element': { title: 'Self-closed script, style or title', severity: 'warn' },
  'xhtml-in-html-file': { title: 'Markup that only works as XHTML', severity: 'info' },
  'duplicate-title': { title: 'Pages with the same title', severity: 'warn', needs: 'pages' },
  'duplicate-description': { title: 'Pages with the same description', severity: 'warn', needs: 'pages' },
  'hreflang-missing-return': { title: 'Translation that does not link back', severity: 'warn', needs: 'pages' },
  'canonical-to-noindex': { title: 'Canonical that points at a noindex page', severity: 'warn', needs: 'pages' },
  'sitemap-blocked': { title: 'Sitemap page that robots.txt blocks', severity: 'warn', needs: 'sitemap' },
  'sitemap-noindex': { title: 'Sitemap page that is noindex', severity: 'warn', needs: 'sitemap' },
  'sitemap-not-canonical': { title: 'Sitemap page with another canonical', severity: 'warn', needs: 'sitemap' },
  'sitemap-redirect': { title: 'Sitemap page that redirects', severity: 'info', needs: 'sitemap' },
} satisfies Record<string, OwnRule>

/** What a rule finds, in a few words. */
export function titleOf(id: string): string {
  return (RULES[id as keyof typeof RULES] ?? OWN_RULES[id as keyof typeof OWN_RULES]).title
}

/** The rules of one run. */
export interface RuleSet {
  shared: (Rule & { id: string })[]
  own: (OwnRule & { id: string })[]
  /** Adds a finding of one of our own rules to a page, unless the rule is off. */
  flag: (page: Pick<Summary, 'findings'>, id: keyof typeof OWN_RULES, place: Place, message: string, shared?: string) => void
}

/** The rules with a user's settings applied. */
export function createRuleSet(settings: Settings): RuleSet {
  const own = configure<string, OwnRule>(OWN_RULES, settings)
  // The plugin counts the tags before the charset because it cannot see the whole page. Here the bytes are known.
  const charset = { ...RULES['charset-not-early'], limits: { maxPosition: Infinity } }
  return {
    shared: configure<string, Rule>({ ...RULES, 'charset-not-early': charset }, settings).filter(rule => !rule.needsHead),
    own,
    flag({ findings }, id, { line, column }, message, shared) {
      const severity = own.find(rule => rule.id === id)?.severity
      if (severity) findings.push({ id, severity, message, line, column, shared })
    },
  }
}
