import { isObject } from '../engine/read'

const TITLE = {
  get(this: { _flatMeta: unknown }): unknown {
    return isObject(this._flatMeta) ? this._flatMeta.title : undefined
  },
}

/**
 * The input of a `useSeoMeta` entry. nuxt-og-image reads its `title`, which is not enumerable, so that the head does not
 * read the title twice.
 */
export function toSeoInput(flat: unknown): object {
  return Object.defineProperty({ _flatMeta: flat }, 'title', TITLE)
}
