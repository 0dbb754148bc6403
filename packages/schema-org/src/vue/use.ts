import { injectHead, useHead } from '@unhead/vue'
import type { ActiveHeadEntry, HeadEntryOptions } from 'unhead/types'
import { useSchemaOrg as addNodes } from '../head/use'
import type { UseSchemaOrgInput } from '../types'

/** Adds nodes to the page's JSON-LD graph while the component is shown. Refs, getters and reactive objects are followed. */
export function useSchemaOrg(nodes?: UseSchemaOrgInput, options?: HeadEntryOptions): ActiveHeadEntry<UseSchemaOrgInput> {
  return addNodes({ use: (options?.head ?? injectHead()).use, push: useHead }, nodes, options)
}
