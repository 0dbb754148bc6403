import type { AnyHead } from '../types/head'

/** nuxt-schema-org fills the params into its JSON-LD itself, from these two members of the head. */
export function exposeTemplateParams(head: AnyHead, params: Record<string, unknown>, pageTitle: string): void {
  const view = head as { _templateParams?: object, _separator?: unknown }
  view._templateParams = Object.assign({}, params, { pageTitle })
  view._separator = params.separator || '|'
}
