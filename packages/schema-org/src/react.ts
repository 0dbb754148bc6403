import { useHead, useUnhead } from '@unhead/react'
import type { ActiveHeadEntry, HeadEntryOptions } from 'unhead/types'
import { schemaAutoImports } from './auto-imports'
import { useSchemaOrg as addNodes } from './head/use'
import type { UseSchemaOrgInput } from './types'

export * from './shared'

/** A preset for `unplugin-auto-import`. */
export const schemaOrgAutoImports: { from: string, imports: string[] }[] = [{ from: '@unhead/schema-org/react', imports: schemaAutoImports }]

/** The first wrapper of each entry. A new one in each render would restart an effect that depends on it. */
const wrappers = /* @__PURE__ */ new WeakMap<object, ActiveHeadEntry<UseSchemaOrgInput>>()

/** Adds nodes to the page's JSON-LD graph while the component is shown. It follows each render. */
export function useSchemaOrg(nodes?: UseSchemaOrgInput, options?: HeadEntryOptions): ActiveHeadEntry<UseSchemaOrgInput> {
  let entry!: ReturnType<typeof useHead>
  const wrapper = addNodes({ use: (options?.head ?? useUnhead()).use, push: input => entry = useHead(input, options) }, nodes)
  if (!wrappers.has(entry)) wrappers.set(entry, wrapper)
  return wrappers.get(entry)!
}
