export { type RuleConfig, type RulesConfig, type RuleSeverity, VALIDATION_RULE_IDS, type ValidationRuleId, type ValidationRuleOptions } from './config'
