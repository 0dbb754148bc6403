// Three plugins as `unhead/plugins` exports them: with what Unhead's offer to a caller that has no head, such as a unit
// test. The composables add the plain ones, so a page that only uses those carries none of this.
import { adoptTag } from '../engine/entry'
import { unpackMeta } from '../meta/unpack'
import type { HeadPlugin, Unhead } from '../types/head'
import type { HeadTag } from '../types/tag'
import { FlatMetaPlugin as flatMeta } from './flat-meta'
import { withDirectHook } from './listener'
import { SafeInputPlugin as safeInput } from './safe-input'
import { TemplateParamsPlugin as templateParams } from './template-params'

function callable(plugin: HeadPlugin): HeadPlugin & ((head: Unhead) => HeadPlugin) {
  return Object.assign(() => plugin, plugin)
}

function sanitizeInPlace(tag: HeadTag): boolean {
  const copy = adoptTag(tag, {})
  if (!safeInput.sanitize!(copy)) return false
  for (const name of Object.keys(tag.props)) if (!(name in copy.props)) delete tag.props[name]
  for (const field of ['innerHTML', 'textContent', 'key'] as const) {
    if (copy[field] === undefined) delete tag[field]
    else tag[field] = copy[field]
  }
  if (copy.processTemplateParams === false) tag.processTemplateParams = false
  return true
}

/** Turns the flat keys of `useSeoMeta` into metas. `useSeoMeta` adds it by itself. */
export const FlatMetaPlugin: HeadPlugin = /* @__PURE__ */ withDirectHook(flatMeta, 'entries:normalize', (context) => {
  const isFlat = ({ tag }: HeadTag): boolean => `${tag}` === '_flatMeta'
  const metas = context.tags.filter(isFlat).flatMap(({ props }) => unpackMeta(props))
  context.tags = [...context.tags.filter(tag => !isFlat(tag)), ...metas.map(props => ({ tag: 'meta', props }) as unknown as HeadTag)]
})

/** Applies the allow-list to the entries of `useHeadSafe`, which adds it by itself. */
export const SafeInputPlugin: HeadPlugin = /* @__PURE__ */ withDirectHook(safeInput, 'entries:normalize', (context) => {
  if (context.entry.options?._safe) context.tags = context.tags.filter(sanitizeInPlace)
})

/**
 * Fills `%name` from `templateParams` into titles, metas, links and `lang`.
 * @example
 * head.use(TemplateParamsPlugin)
 * useHead(head, { titleTemplate: '%s %separator %site', templateParams: { site: 'Shop' } })
 */
export const TemplateParamsPlugin: HeadPlugin & ((head: Unhead) => HeadPlugin) = /* @__PURE__ */ callable(templateParams)
