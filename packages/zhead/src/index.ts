export { packMeta } from 'unhead/internal'
export type {
  AriaAttributes,
  Arrayable,
  Base,
  BodyAttributes,
  BodyEvents,
  Booleanable,
  DataKeys,
  GlobalAttributes,
  HtmlAttributes,
  HttpEventAttributes,
  Link,
  LinkBase,
  KnownLinkRel as LinkRelTypes,
  MergeHead,
  Meta,
  MetaFlat,
  MetaFlat as MetaFlatInput,
  MetaNames,
  MetaProperties,
  Noscript,
  Script,
  ScriptBase,
  SpeculationRules,
  Stringable,
  Style,
  TagKey,
} from 'unhead/types'
export { unpackMeta as resolveMetaFlat, unpackMeta } from 'unhead/utils'
export { defineHead, type Head } from './define'
export { generateHtml, generateTags } from './generate'
export { ensureCriticalTags, inferSeoMetaTags, inferSocialShare, resolveSeoHead, withDefaults } from './seo'
export { normaliseTag, sortTags, tagDedupeKey, titleTemplate } from './steps'
export type { HeadTag } from './tag'
