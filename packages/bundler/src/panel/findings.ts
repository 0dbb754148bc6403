import { configure, type Page, type Rule, RULES, type Tag } from 'unhead/internal'
import { readState } from './heads'
import { notes } from './notes'

/** A problem, with the rule that found it. */
export interface Finding extends Pick<Rule, 'severity' | 'title'> {
  id: string
  message: string
  tag?: Tag
}

/** The rules as the app's own `ValidatePlugin` has set them. */
function chooseRules(): (Rule & { id: string })[] {
  const choices = [...notes.ruleChoices.values()]
  const rules = configure<string, Rule>(RULES, Object.assign({}, ...choices.map(choice => choice.rules)))
  return rules.filter(({ id }) => !choices.length || choices.some(({ only }) => !only || only.includes(id)))
}

/** What the rules find now, warnings first. */
export function findProblems(live: Page): Finding[] {
  const heads = [...readState().heads].map(([head, tags]): Page => ({ tags, entries: [...head.entries.values()], plugins: head.plugins }))
  const findings = chooseRules().flatMap(({ id, title, severity, check, limits = {}, needsWholePage }) => {
    const inDocument = check(live, limits)
    // Some mistakes leave no trace in the document, such as a misplaced field.
    const problems = inDocument.length || needsWholePage ? inDocument : heads.flatMap(page => check(page, limits))
    return problems.map(problem => ({ ...problem, id, title, severity }))
  })
  return findings.sort((a, b) => Number(b.severity === 'warn') - Number(a.severity === 'warn'))
}
