import type { MergeHead, ResolvableHead, SerializableHead } from 'unhead/types'
import type { RefBox, ResolvableValue } from './types'

interface OldFields {
  children?: string | object
  body?: boolean
  hid?: string
  vmid?: string
  renderPriority?: number
}

interface Old extends MergeHead {
  base: OldFields
  meta: OldFields
  link: OldFields
  style: OldFields
  script: OldFields
  noscript: OldFields
}

/** A script needs content or a source, and `children` counts as content. */
type OldTag = OldFields & Record<string, unknown> & { children: unknown }
type OldList<Items> = Items | ResolvableValue<readonly (Exclude<ItemOf<Items>, undefined> | { [Key in keyof OldTag]: unknown })[]>
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never
type WithOldTags<Head> = { [Key in keyof Head]: Key extends 'style' | 'script' | 'noscript' ? OldList<Head[Key]> : Head[Key] }

/** A reactive head whose tags may have the old fields. */
export type HeadObject = WithOldTags<ResolvableHead<RefBox, Old>>
/** A head of plain values whose tags may have the old fields. */
export type HeadObjectPlain = WithOldTags<SerializableHead<Old>>
/** What the legacy `useHead` takes. */
export type LegacyHeadInput = ResolvableValue<HeadObject>
