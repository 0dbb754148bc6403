import type { MergeHead, SerializableHead } from 'unhead/types'

/** A head of plain values. `Extra` adds fields to its tags. */
export interface Head<Extra extends MergeHead = MergeHead> extends SerializableHead<Extra> {}

/**
 * Returns its input, typed.
 * @example
 * const head = defineHead({ title: 'Shoes', link: [{ rel: 'canonical', href: 'https://shop.example/shoes' }] })
 */
export function defineHead<Extra extends MergeHead = MergeHead>(input: Head<NoInfer<Extra>>): Head<Extra> {
  return input
}
