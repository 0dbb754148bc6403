// An ESLint rule for each row of the table that one call can break.
import type { Rule as ESLintRule } from 'eslint'
import { type Page, type Problem, type Rule, RULES } from 'unhead/internal'
import { writeEdit } from './edits'
import { locate } from './locate'
import { findProblems } from './problems'

type Id = keyof typeof RULES

/** These read the printed HTML, a stream or the head's plugins. */
const NEEDS_RUNNING_HEAD: readonly Id[] = [
  'charset-not-early',
  'head-ended-early',
  'meta-beyond-1mb',
  'streamed-tag-hidden-from-bots',
  'missing-alias-sorting-plugin',
  'missing-template-params-plugin',
]

const CODE = ['innerHTML', 'textContent']

/** The fields of a tag to underline, where no fix names one. Other rules underline the tag. */
const BLAMED: Partial<Record<Id, string[]>> = {
  'html-in-title': CODE,
  'non-absolute-canonical': ['href'],
  'canonical-outside-head': ['tagPosition'],
  'robots-conflict': ['content'],
  'invalid-robots': ['content'],
  'invalid-json-ld': CODE,
  'invalid-hreflang': ['hreflang'],
  'non-absolute-hreflang': ['href'],
  'conflicting-hreflang': ['href'],
  'hreflang-outside-head': ['tagPosition'],
  'non-absolute-og-url': ['content'],
  'twitter-handle-missing-at': ['content'],
  'viewport-user-scalable': ['content'],
  'preload-invalid-as': ['as'],
  'preload-unsupported-as': ['as'],
  'preload-fetchpriority-conflict': ['fetchpriority'],
  'too-many-fetchpriority-high': ['fetchpriority'],
  'defer-on-module-script': ['defer'],
  'script-src-with-content': CODE,
  'empty-meta-content': ['content'],
  'invalid-meta-value': ['content'],
  'dropped-duplicate': ['content'],
  'numeric-tag-priority': ['tagPriority'],
}

function checkOf(id: Id, { check, limits }: Rule, options: Record<string, number> | undefined): (page: Page) => Problem[] {
  const run = (page: Page): Problem[] => check(page, { ...limits, ...options })
  if (id !== 'preconnect-missing-crossorigin') return run
  // That a call only asks a host for fonts does not mean that the page does. So the link has to be wrong by itself too.
  return page => run(page).filter(({ tag }) => tag && run({ tags: [tag] }).length)
}

function createRule(id: Id, row: Rule): ESLintRule.RuleModule {
  const properties = Object.fromEntries(Object.keys(row.limits ?? {}).map(name => [name, { type: 'number', minimum: 0 } as const]))
  return {
    meta: {
      type: row.severity === 'warn' ? 'problem' : 'suggestion',
      docs: { description: row.title, recommended: true },
      // The table only says so with each problem.
      fixable: 'code',
      schema: row.limits ? [{ type: 'object', properties, additionalProperties: false }] : [],
      messages: { problem: '{{ message }}' },
    },
    create({ sourceCode, options, report }) {
      const check = checkOf(id, row, options[0] as Record<string, number> | undefined)
      // The options of a call are read again for each `patch` of its entry.
      const reported = new Set<string>()
      return {
        CallExpression(call) {
          for (const { problem, source } of findProblems(call, sourceCode, check)) {
            const { message } = problem
            const { node, edit } = locate(problem, source, BLAMED[id] ?? [])
            if (reported.size === reported.add(`${node.range} ${message}`).size) continue
            report({ node, messageId: 'problem', data: { message }, fix: edit && (fixer => writeEdit(edit, fixer, sourceCode)) })
          }
        },
      }
    },
  }
}

/** The rules, by their ids in the table. */
export const rules: Record<string, ESLintRule.RuleModule> = Object.fromEntries((Object.entries(RULES) as [Id, Rule][])
  .filter(([id, row]) => !row.needsWholePage && !NEEDS_RUNNING_HEAD.includes(id))
  .map(([id, row]) => [id, createRule(id, row)]))
