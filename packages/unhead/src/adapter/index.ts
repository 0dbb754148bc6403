// The seam between the core and our framework adapters. They pin the core's exact version, and it is not for others.
import { createHead } from '../client'
import type { ClientUnhead, CreateClientHeadOptions, ResolvableHead } from '../types'

export { type Reader, snapshot } from '../engine/read'
export { packMeta } from '../meta/pack'
export { joinTokens } from '../server/print'
export { bindEntry, type BoundEntry, nextRank, type Owner } from './bind'
export { isEqual } from './equal'

/** A client head that writes all the changes of one tick in one pass, before the next paint. */
export function createBatchedHead<Input = ResolvableHead>(options?: CreateClientHeadOptions): ClientUnhead<Input> {
  return createHead({ schedule: flush => queueMicrotask(flush), ...options })
}
