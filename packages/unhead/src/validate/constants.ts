// Facts about head input for linters of your own. The rules have their own tables, so changing one of these changes no finding.

/** The function whose input a field is in. */
export type InputShapeContext = 'bodyAttrs' | 'head' | 'htmlAttrs' | 'seoMeta'
/** What kind of value a field has. */
export type InputValueKind = 'array' | 'boolean' | 'function' | 'null' | 'number' | 'object' | 'string' | 'unknown'
/** A `tagPriority` that is a word. */
export type TagPriorityAlias = 'critical' | 'high' | 'low'

function setOf(names: string): Set<string> {
  return new Set(names.trim().split(/\s+/))
}

/** The words that `tagPriority` takes. */
export const TAG_PRIORITY_ALIASES: readonly ['critical', 'high', 'low'] = ['critical', 'high', 'low']

/** The tag fields of older versions, each with today's form and the rule that reports it. */
export const DEPRECATED_PROPS: Record<string, { replacement: string, ruleId: `deprecated-prop-${'children' | 'hid-vmid' | 'body'}` }> = {
  children: { replacement: 'innerHTML', ruleId: 'deprecated-prop-children' },
  hid: { replacement: 'key', ruleId: 'deprecated-prop-hid-vmid' },
  vmid: { replacement: 'key', ruleId: 'deprecated-prop-hid-vmid' },
  body: { replacement: 'tagPosition: \'bodyClose\'', ruleId: 'deprecated-prop-body' },
}

const ONE: readonly InputValueKind[] = ['boolean', 'function', 'null', 'object']
const LIST: readonly InputValueKind[] = ['array', 'boolean', 'function', 'null']
const TOKENS: readonly InputValueKind[] = ['array', 'boolean', 'function', 'null', 'number', 'object', 'string']
const ATTRIBUTE: readonly InputValueKind[] = ['boolean', 'function', 'null', 'number', 'string']
const TITLE: readonly InputValueKind[] = ['boolean', 'function', 'null', 'number', 'object', 'string']
const TEMPLATE: readonly InputValueKind[] = ['function', 'null', 'object', 'string']

/** By a field's name in lower case: its spelling, and the kinds of value that it takes in each place. */
export const INPUT_SHAPE_FIELDS: Record<string, { canonical: string, contexts: Partial<Record<InputShapeContext, readonly InputValueKind[]>> }> = {
  base: { canonical: 'base', contexts: { head: ONE } },
  bodyattrs: { canonical: 'bodyAttrs', contexts: { head: ONE } },
  class: { canonical: 'class', contexts: { bodyAttrs: TOKENS, htmlAttrs: TOKENS } },
  htmlattrs: { canonical: 'htmlAttrs', contexts: { head: ONE } },
  link: { canonical: 'link', contexts: { head: LIST } },
  meta: { canonical: 'meta', contexts: { head: LIST } },
  noscript: { canonical: 'noscript', contexts: { head: LIST } },
  script: { canonical: 'script', contexts: { head: LIST } },
  style: { canonical: 'style', contexts: { bodyAttrs: TOKENS, head: LIST, htmlAttrs: TOKENS } },
  templateparams: { canonical: 'templateParams', contexts: { head: ['object'] } },
  title: { canonical: 'title', contexts: { bodyAttrs: ATTRIBUTE, head: TITLE, htmlAttrs: ATTRIBUTE, seoMeta: TITLE } },
  titletemplate: { canonical: 'titleTemplate', contexts: { head: TEMPLATE, seoMeta: TEMPLATE } },
}

/** Common values of a meta's `name`. */
export const KNOWN_META_NAMES: Set<string> = /* @__PURE__ */ setOf(`
  apple-itunes-app apple-mobile-web-app-capable apple-mobile-web-app-status-bar-style apple-mobile-web-app-title
  application-name author color-scheme creator description fb:app_id fediverse:creator format-detection generator
  google-site-verification google googlebot keywords mobile-web-app-capable msapplication-config
  msapplication-tilecolor msapplication-tileimage publisher rating referrer robots theme-color viewport
  twitter:app:id:googleplay twitter:app:id:ipad twitter:app:id:iphone twitter:app:name:googleplay twitter:app:name:ipad
  twitter:app:name:iphone twitter:app:url:googleplay twitter:app:url:ipad twitter:app:url:iphone twitter:card
  twitter:creator twitter:creator:id twitter:data:1 twitter:data:2 twitter:description twitter:image twitter:image:alt
  twitter:label:1 twitter:label:2 twitter:player twitter:player:height twitter:player:stream twitter:player:width
  twitter:site twitter:site:id twitter:title
`)

/** Common values of a meta's `property`. */
export const KNOWN_META_PROPERTIES: Set<string> = /* @__PURE__ */ setOf(`
  article:author article:expiration_time article:modified_time article:published_time article:section article:tag
  book:author book:isbn book:release_date book:tag fb:app_id og:audio og:audio:secure_url og:audio:type og:audio:url
  og:description og:determiner og:image og:image:alt og:image:height og:image:secure_url og:image:type og:image:url
  og:image:width og:locale og:locale:alternate og:site_name og:title og:type og:url og:video og:video:alt
  og:video:duration og:video:height og:video:secure_url og:video:type og:video:url og:video:width payment:amount
  payment:currency payment:description payment:expires_at payment:id payment:status payment:success_url
  profile:first_name profile:gender profile:last_name profile:username
`)

/** The metas whose content is a URL. */
export const URL_META_KEYS: Set<string> = /* @__PURE__ */ setOf(`
  og:url og:image og:image:url og:image:secure_url og:video og:video:url og:video:secure_url og:audio og:audio:url
  og:audio:secure_url twitter:image twitter:image:src twitter:player twitter:player:stream payment:success_url
`)
