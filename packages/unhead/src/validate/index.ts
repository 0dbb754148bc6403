export { type RuleConfig, type RulesConfig, type RuleSeverity, VALIDATION_RULE_IDS, type ValidationRuleId, type ValidationRuleOptions } from './config'
export * from './constants'
export { type BeatenTag, explain, type ExplainedIdentity, type ExplainedTag, type Explanation } from './explain'
