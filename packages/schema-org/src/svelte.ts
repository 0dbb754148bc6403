import { useHead, useUnhead } from '@unhead/svelte'
import type { ActiveHeadEntry, HeadEntryOptions } from 'unhead/types'
import { schemaAutoImports } from './auto-imports'
import { useSchemaOrg as addNodes } from './head/use'
import type { UseSchemaOrgInput } from './types'

export * from './shared'

/** A preset for `unplugin-auto-import`. */
export const schemaOrgAutoImports: { from: string, imports: string[] }[] = [{ from: '@unhead/schema-org/svelte', imports: schemaAutoImports }]

/** Adds nodes to the page's JSON-LD graph while the component is shown. Getters and stores are followed. */
export function useSchemaOrg(nodes?: UseSchemaOrgInput, options?: HeadEntryOptions): ActiveHeadEntry<UseSchemaOrgInput> {
  return addNodes({ use: (options?.head ?? useUnhead()).use, push: useHead }, nodes, options)
}
