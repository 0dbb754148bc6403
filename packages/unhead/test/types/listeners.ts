import type { RuleSeverity } from 'unhead/plugins'
import type { DomBeforeRenderCtx, EntryResolveCtx, HeadHooks, HeadPlugin, HeadPluginOptions, SSRRenderContext, SyncHookResult, UseScriptWaitFor, UseScriptWaitForSetup } from 'unhead/types'

export const hooks: Partial<HeadHooks> = {
  'entries:resolve': ({ entries }: EntryResolveCtx): SyncHookResult => void entries.length,
  'dom:beforeRender': (context: DomBeforeRenderCtx) => context.shouldRender = false,
  'ssr:rendered': ({ html }: SSRRenderContext) => html.headTags,
}

export const plugin: HeadPluginOptions & { key: string } = { key: 'own', hooks } satisfies HeadPlugin
export const severity: RuleSeverity = 'warn'

declare const waitFor: UseScriptWaitFor
const setup: UseScriptWaitForSetup<{ ready: boolean }> = resolve => resolve({ ready: true })
export const api: Promise<{ ready: boolean }> = waitFor<{ ready: boolean }>(setup)
