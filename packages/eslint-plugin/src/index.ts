import type { Linter, Rule } from 'eslint'
import { rules } from './rules'

/** A relative URL is only a warning, because `CanonicalPlugin` may complete it. */
function severityOf(id: string, { meta }: Rule.RuleModule): Linter.StringSeverity {
  return meta?.type === 'problem' && !id.startsWith('non-absolute-') ? 'error' : 'warn'
}

const recommended: Linter.Config = {
  name: '@unhead/recommended',
  rules: Object.fromEntries(Object.entries(rules).map(([id, rule]) => [`@unhead/${id}`, severityOf(id, rule)])),
}

/**
 * Finds the mistakes in the literal parts of `useHead`, `useSeoMeta` and their kin.
 * @example
 * // eslint.config.js
 * import unhead from '@unhead/eslint-plugin'
 * export default [unhead.configs.recommended]
 */
const plugin: {
  meta: { name: string, version: string, namespace: string }
  rules: Record<string, Rule.RuleModule>
  configs: { recommended: Linter.Config }
} = {
  meta: { name: '@unhead/eslint-plugin', version: '3.900.0', namespace: '@unhead' },
  rules,
  configs: { recommended },
}

recommended.plugins = { '@unhead': plugin }

export default plugin
