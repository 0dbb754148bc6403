import type { DataKeys, GlobalAttributes } from './attributes'
import type { StringInnerContent } from './fields'
import type { Content, MediaQuery, Suggest, Target } from './values'

/** A `<base>`, which needs an `href`, a `target` or both. */
export type Base = DataKeys & ({ href: string, target?: Target } | { href?: string, target: Target })

/** A `<style>`. */
export interface Style extends GlobalAttributes, DataKeys, StringInnerContent {
  media?: MediaQuery
  type?: 'text/css'
  blocking?: Suggest<'render'>
}

/** A `<noscript>`: `textContent` is escaped, `innerHTML` is markup. */
export type Noscript = GlobalAttributes & DataKeys & Partial<Content<string>>
