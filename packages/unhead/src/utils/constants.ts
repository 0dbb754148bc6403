// Lists for plugins to consult. The engine does not read them, so changing one has no effect on a head.

/** Tags that have no end tag. */
export const SelfClosingTags: Set<string> = /* @__PURE__ */ new Set(['meta', 'link', 'base'])

/** Tags whose `key` is written as `data-hid`. */
export const DupeableTags: Set<string> = /* @__PURE__ */ new Set(['link', 'style', 'script', 'noscript'])

/** Tags that hold text. */
export const TagsWithInnerContent: Set<string> = /* @__PURE__ */ new Set(['title', 'titleTemplate', 'script', 'style', 'noscript'])

/** Tags that become an element, apart from the title. */
export const HasElementTags: Set<string> = /* @__PURE__ */ new Set(['base', 'meta', 'link', 'style', 'script', 'noscript'])

/** Tags that reach the page. */
export const ValidHeadTags: Set<string> = /* @__PURE__ */ new Set(['title', 'base', 'htmlAttrs', 'bodyAttrs', 'meta', 'link', 'style', 'script', 'noscript'])

/** Tags that a head has one of. */
export const UniqueTags: Set<string> = /* @__PURE__ */ new Set(['base', 'title', 'titleTemplate', 'bodyAttrs', 'htmlAttrs', 'templateParams'])

/** Fields of a tag's input that are not attributes. */
export const TagConfigKeys: Set<string> = /* @__PURE__ */ new Set(['key', 'tagPosition', 'tagPriority', 'tagDuplicateStrategy', 'innerHTML', 'textContent', 'processTemplateParams'])

/** Handlers whose event is replayed if it came before hydration. */
export const ScriptNetworkEvents: Set<string> = /* @__PURE__ */ new Set(['onload', 'onerror'])

/** Tags that merge with those of earlier entries by default. */
export const UsesMergeStrategy: Set<string> = /* @__PURE__ */ new Set(['templateParams', 'htmlAttrs', 'bodyAttrs'])

/** The common metas that one entry may give several values. */
export const MetaTagsArrayable: Set<string> = /* @__PURE__ */ new Set([
  'theme-color',
  'google-site-verification',
  'author',
  'og:locale:alternate',
  'og:image',
  'og:video',
  'og:audio',
  'article:author',
  'article:tag',
  'book:author',
  'book:tag',
  'twitter:image',
])

/** What each named `tagPriority` adds to a tag's weight. */
export const TagPriorityAliases: { readonly critical: -8, readonly high: -1, readonly low: 2 } = { critical: -8, high: -1, low: 2 }
