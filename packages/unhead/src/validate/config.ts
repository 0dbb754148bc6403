import { type Rule, RULES } from './table'

/** Unhead's advice to wrap tags in `defineLink` and `defineScript`, which our types do not need. Its setting is accepted. */
const UNUSED_ID = 'prefer-define-helpers'

type Rules = typeof RULES

/** The id of a rule. */
export type ValidationRuleId = keyof Rules | typeof UNUSED_ID

/** How a rule reports: as a warning, as a note, or not at all. */
export type RuleSeverity = 'warn' | 'info' | 'off'

/** The limits of each rule that has some. */
export type ValidationRuleOptions
  = { [Id in keyof Rules as Rules[Id] extends { limits: object } ? Id : never]: Rules[Id] extends { limits: infer Limits } ? Limits : never }

/** The setting of one rule: a severity, with limits if it has any. */
export type RuleConfig<Id extends ValidationRuleId> = RuleSeverity | (Id extends keyof ValidationRuleOptions ? [RuleSeverity, ValidationRuleOptions[Id]] : never)

/** Settings by rule id. */
export type RulesConfig = { [Id in ValidationRuleId]?: RuleConfig<Id> }

/** Settings that no type checker has seen. */
export type Settings = Record<string, string | readonly [string, Record<string, number>?] | undefined>

/** The ids of the rules that run. */
export const VALIDATION_RULE_IDS = /* @__PURE__ */ Object.keys(RULES) as readonly ValidationRuleId[]

function split(setting: Settings[string]): readonly [string | undefined, Record<string, number>?] {
  return Array.isArray(setting) ? [setting[0], setting[1]] : [setting as string | undefined]
}

/** What is wrong with some settings, if anything. */
export function findBadSetting(table: Record<string, Pick<Rule, 'severity' | 'limits'>>, settings: Settings): string | undefined {
  for (const [id, setting] of Object.entries(settings)) {
    if (id === UNUSED_ID) continue
    if (!Object.hasOwn(table, id)) return `There is no rule "${id}". Use the id that a finding shows.`
    const [severity = 'warn', limits] = split(setting)
    if (!['warn', 'info', 'off'].includes(severity)) return `The rule ${id} cannot be "${severity}". Use "warn", "info" or "off".`
    const known = Object.keys(table[id]!.limits ?? {})
    for (const [name, value] of Object.entries(limits ?? {})) {
      if (!known.includes(name)) return `The rule ${id} has no limit "${name}". ${known.length ? `Use "${known.join('", "')}".` : 'Give it only a severity.'}`
      if (!(value >= 0)) return `The limit "${name}" of ${id} is not valid. Give a number from 0 up.`
    }
  }
}

/** The rows of a table that are on, each with its id and the user's severity and limits. */
export function configure<Id extends string, Row extends Pick<Rule, 'severity' | 'limits'>>(table: Record<Id, Row>, settings: Settings): (Row & { id: Id })[] {
  return (Object.keys(table) as Id[]).flatMap((id) => {
    const row = table[id]
    const [severity, limits] = split(settings[id])
    return severity === 'off' ? [] : [{ ...row, id, severity: severity === 'warn' || severity === 'info' ? severity : row.severity, limits: { ...row.limits, ...limits } }]
  })
}
