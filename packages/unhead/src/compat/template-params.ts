import type { AnyHead } from '../types/head'

/** nuxt-schema-org fills the params into its JSON-LD itself, from these two members of the head. */
export function exposeTemplateParams(head: AnyHead, params: Record<string, unknown>, pageTitle: string): void {
  Object.assign(head, { _templateParams: { ...params, pageTitle }, _separator: params.separator || '|' })
}
