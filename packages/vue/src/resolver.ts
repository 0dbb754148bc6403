import type { PropResolver, ResolvableHead } from 'unhead/types'
import { walkResolver } from 'unhead/utils'
import { isRef } from 'vue'
import type { UseHeadInput } from './types'

/** Opens refs, for `walkResolver` or the `propResolvers` of a head that does not come from this package. */
export const VueResolver: PropResolver = (key, value) => isRef(value) ? VueResolver(key, value.value) : value

/** A plain copy of an input, with its refs opened and its getters called. */
export function resolveUnrefHeadInput(input: UseHeadInput): ResolvableHead | false | null | undefined {
  return walkResolver(input, VueResolver)
}
