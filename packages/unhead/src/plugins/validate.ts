import { copyOnWrite, copyTags } from '../engine/tag-hooks'
import { isSetting, type Tag, toPublic } from '../engine/tag'
import { patcherOf } from '../stream/patcher'
import type { HeadEntryOptions, HeadPlugin, HeadPluginInput, Unhead } from '../types/head'
import type { HeadTag } from '../types/tag'
import { warnOfAsyncListeners } from '../validate/async-listeners'
import { configure, findBadSetting, type RulesConfig, type ValidationRuleId } from '../validate/config'
import type { Page } from '../validate/page'
import { findCaller } from '../validate/source'
import { type Rule, RULES } from '../validate/table'
import { inputOf, livePage, printedPage } from '../validate/views'
import { tagsListener, withDirectHook } from './listener'

/** One finding of `ValidatePlugin`. */
export interface HeadValidationRule {
  id: ValidationRuleId
  /** Names the tag and the remedy. */
  message: string
  severity: 'warn' | 'info'
  /** The name of the tag's entry, or else the place in the code that pushed it. */
  source?: string
  tag?: HeadTag
}

/** Options of `ValidatePlugin`. */
export interface ValidatePluginOptions {
  /** Gets the new findings of a render, in place of the console. */
  onReport?: (findings: HeadValidationRule[]) => void
  /** Severities and limits by rule id. */
  rules?: RulesConfig
  /** Turns every other rule off. */
  only?: readonly ValidationRuleId[]
  /** The folder that `source` is relative to. */
  root?: string
  /** Lets one head have several of these plugins. */
  key?: string
}

/** How long a client head has to stay unchanged to count as complete. */
const QUIET_MS = 500

function log(findings: HeadValidationRule[]): void {
  for (const { id, message, source } of findings) console.warn(`[unhead] ${message} (${id}${source ? `, from ${source}` : ''})`)
}

function createPlugin(head: Unhead, { onReport = log, rules: settings = {}, only, root, key = 'validate' }: ValidatePluginOptions): HeadPlugin {
  const rules = configure<keyof typeof RULES, Rule>(RULES, settings).filter(({ id }) => !only || only.includes(id))
  const sources = new WeakMap<HeadEntryOptions, string | undefined>()
  const reported = new Set<string>()
  let shell: Tag[] | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  if (!only) warnOfAsyncListeners(head)

  function report(page: Page, chosen: typeof rules): void {
    const findings = chosen.flatMap(({ id, severity, check, limits = {} }) => check(page, limits)
      .filter(({ message }) => reported.size < reported.add(message).size)
      .map(({ message, tag }) => ({ id, message, severity, source: tag && sources.get(tag.origin), tag: tag && toPublic(copyTags([tag]))[0] })))
    if (findings.length) onReport(findings)
  }

  function checkWholePage(tags: Tag[]): void {
    // Each of these ends in another render, which starts the wait again.
    if (head.dirty || head.held || !head.entries.size || head.plugins.get('promises')?.settled?.()) return
    const { document } = head.resolvedOptions
    report(document ? livePage(document, tags) : { tags }, rules.filter(rule => rule.needsWholePage))
  }

  function checkServer(tags: Tag[]): void {
    if (!patcherOf(head)) shell = tags
    // `holdShell: false` comes from an app that tells crawlers apart, and has found this visitor to be none.
    const isForPerson = 'holdShell' in head.resolvedOptions && head.resolvedOptions.holdShell === false
    report({ ...printedPage(head, tags), streamed: shell === tags || isForPerson ? undefined : shell ?? [] }, rules)
  }

  const check = tagsListener((resolved) => {
    const tags = resolved.filter(tag => !isSetting(tag))
    if (head.ssr) return checkServer(tags)
    report({ ...inputOf(head), tags }, rules.filter(rule => !rule.needsWholePage))
    clearTimeout(timer)
    timer = setTimeout(checkWholePage, QUIET_MS, tags)
  })

  return withDirectHook({
    key,
    hooks: {
      'entries:updated'(_, { options }) {
        if (!sources.has(options)) sources.set(options, options.name ?? findCaller(root))
      },
      // Goes to the end of the last hook at each render, behind whatever was added since. `hook()` would ask for another render.
      'tags:beforeResolve': copyOnWrite(() => {
        const { listeners } = head.hooks
        listeners['tags:afterResolve'] = [...listeners['tags:afterResolve']?.filter(other => other !== check) ?? [], check]
      }),
    },
  }, 'tags:afterResolve', check)
}

/**
 * Reports the mistakes in a head, each once.
 * @example
 * if (import.meta.env.DEV) head.use(ValidatePlugin({ rules: { 'too-many-preloads': ['warn', { max: 10 }] } }))
 */
export function ValidatePlugin(options: ValidatePluginOptions = {}): HeadPluginInput {
  const mistake = findBadSetting(RULES, { ...Object.fromEntries(options.only?.map(id => [id, undefined]) ?? []), ...options.rules })
  if (mistake) console.warn(`[unhead] ${mistake}`)
  return head => createPlugin(head, options)
}
