import type { ProcessesTemplateParams, ResolvesDuplicates, TagPosition, TagPriority } from './input'

/** The kinds of tag that an entry yields. */
export type TagKey = 'title' | 'titleTemplate' | 'templateParams' | 'base' | 'meta' | 'link' | 'style' | 'script' | 'noscript' | 'htmlAttrs' | 'bodyAttrs'

/** A tag as hooks see it. */
export interface HeadTag extends TagPriority, TagPosition, ResolvesDuplicates, ProcessesTemplateParams {
  tag: TagKey
  /**
   * Typed as strings, which existing plugins rely on. At run time `class` is a Set, `style` a Map, a bare attribute
   * `true`, a removed one `null` or `false`, and a handler a function.
   */
  props: Record<string, string>
  textContent?: string
  innerHTML?: string
  /** What makes two tags the same tag, such as `meta:description`. */
  identity?: string
  /** The place in the order, lowest first. */
  weight?: number
}
