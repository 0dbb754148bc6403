// The seam between the core and our framework adapters. They pin the core's exact version, and it is not for others.
import { createHead } from '../client'
import type { ClientUnhead, CreateClientHeadOptions, ResolvableHead } from '../types'

export { type Reader, snapshot } from '../engine/read'
export { byRank } from '../engine/collect'
export { bindScript, type BoundScript, type ScriptOwner } from '../scripts/bind'
export { readSource } from '../scripts/tags'
export { scriptOf } from '../stream/feed'
export { type CreateStreamableClientHeadOptions, joinStream } from '../stream/join'
export { patchForComponent } from '../stream/manual'
export { bindEntry, type BoundEntry, nextRank, type Place } from './bind'
export { isEqual } from './equal'

/** A client head that writes all the changes of one tick in one pass, before the next paint. */
export function createBatchedHead<Input = ResolvableHead>(options?: CreateClientHeadOptions): ClientUnhead<Input> {
  return createHead({ schedule: flush => queueMicrotask(flush), ...options })
}
