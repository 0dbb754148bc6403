// The seam between the core and our framework adapters. They pin the core's exact version, and it is not for others.
import { createHead } from '../client'
import type { ClientUnhead, CreateClientHeadOptions, ResolvableHead } from '../types'

export { errorAt, fail } from '../engine/errors'
export type { Normalizer } from '../engine/normalize'
export { isAsync, isObject, isPlain, read, type Reader, snapshot } from '../engine/read'
export { byRank } from '../engine/resolve'
export { copyOnWrite, type Transform } from '../engine/stages'
export { type Tag, textOf } from '../engine/tag'
export type { TitleParts } from '../engine/title'
export { packMeta } from '../meta/pack'
export { bindScript, type BoundScript, type ScriptOwner } from '../scripts/bind'
export { readSource } from '../scripts/tags'
export { joinTokens } from '../server/print'
export { scriptOf } from '../stream/feed'
export { type CreateStreamableClientHeadOptions, joinStream } from '../stream/join'
export { patchForComponent } from '../stream/manual'
export { configure, findBadSetting, type Settings } from '../validate/config'
export { bodyOf, contentOf, findMeta, isInHead, isNoindex, isRedirect, links, type Page, quote, urlOf } from '../validate/page'
export { type Rule, RULES } from '../validate/table'
export { tagOfElement } from '../validate/views'
export { bindEntry, type BoundEntry, nextRank, type Owner } from './bind'
export { isEqual } from './equal'

/** A client head that writes all the changes of one tick in one pass, before the next paint. */
export function createBatchedHead<Input = ResolvableHead>(options?: CreateClientHeadOptions): ClientUnhead<Input> {
  return createHead({ schedule: flush => queueMicrotask(flush), ...options })
}
