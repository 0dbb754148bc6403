import * as jsonLd from './json-ld/rules'
import type { Page, Problem } from './page'
import * as document from './rules/document'
import * as hints from './rules/hints'
import * as hreflang from './rules/hreflang'
import * as input from './rules/input'
import * as loading from './rules/loading'
import * as robots from './rules/robots'
import * as search from './rules/search'
import * as slips from './rules/slips'
import * as social from './rules/social'
import * as values from './rules/values'

/** One row of the table. */
export interface Rule {
  /** What it finds, in a few words. */
  title: string
  severity: 'warn' | 'info'
  check(page: Page, limits: Record<string, number>): Problem[]
  /** The numbers that users may tune, with their defaults. */
  limits?: Record<string, number>
  /** Set where a head that is still being filled would break the rule. */
  needsWholePage?: true
  /** Set where the rule reads a head's entries, plugins or stream, and so finds nothing in HTML. */
  needsHead?: true
}

/** Every rule, by id. The plugin and the command line both run these. */
export const RULES = {
  'missing-title': { title: 'Missing title', severity: 'warn', check: search.missingTitle, needsWholePage: true },
  'empty-title': { title: 'Empty title', severity: 'warn', check: search.emptyTitle, needsWholePage: true },
  'html-in-title': { title: 'HTML in the title', severity: 'warn', check: search.htmlInTitle },
  'missing-description': { title: 'Missing description', severity: 'warn', check: search.missingDescription, needsWholePage: true },
  'empty-shell': { title: 'Head left to scripts', severity: 'info', check: search.emptyShell, needsWholePage: true },
  'conflicting-tags': { title: 'Tags that contradict each other', severity: 'warn', check: search.conflictingTags },
  'non-absolute-canonical': { title: 'Relative canonical URL', severity: 'warn', check: search.nonAbsoluteCanonical },
  'canonical-outside-head': { title: 'Canonical outside the head', severity: 'warn', check: search.canonicalOutsideHead },
  'ignored-canonical': { title: 'Canonical that search engines ignore', severity: 'warn', check: search.ignoredCanonical },
  'robots-conflict': { title: 'Robots rules that contradict each other', severity: 'warn', check: robots.robotsConflict },
  'invalid-robots': { title: 'Unknown robots rule', severity: 'warn', check: robots.invalidRobots },

  'invalid-json-ld': { title: 'Structured data that does not parse', severity: 'warn', check: search.invalidJsonLd },
  'json-ld-missing-required': { title: 'Structured data without a required property', severity: 'warn', check: jsonLd.missingRequired, needsWholePage: true },
  'json-ld-missing-recommended': { title: 'Structured data without a recommended property', severity: 'info', check: jsonLd.missingRecommended, needsWholePage: true },
  'json-ld-undefined-id': { title: 'Structured data that points to a missing node', severity: 'warn', check: jsonLd.undefinedId, needsWholePage: true },

  'invalid-hreflang': { title: 'Unknown language code', severity: 'warn', check: hreflang.invalidHreflang },
  'non-absolute-hreflang': { title: 'Relative URL of a translation', severity: 'warn', check: hreflang.nonAbsoluteHreflang },
  'conflicting-hreflang': { title: 'Two URLs for one language', severity: 'warn', check: hreflang.conflictingHreflang },
  'hreflang-outside-head': { title: 'Translation link outside the head', severity: 'warn', check: hreflang.hreflangOutsideHead },
  'hreflang-missing-self': { title: 'Page missing from its own translations', severity: 'info', check: hreflang.hreflangMissingSelf, needsWholePage: true },

  'non-absolute-og-url': { title: 'Relative URL in a share card', severity: 'warn', check: social.nonAbsoluteOgUrl },
  'canonical-og-url-mismatch': { title: 'Share URL differs from the canonical', severity: 'warn', check: social.canonicalOgUrlMismatch, needsWholePage: true },
  'og-missing-title': { title: 'Share card with no title', severity: 'warn', check: social.ogMissingTitle, needsWholePage: true },
  'og-missing-description': { title: 'Share card with no description', severity: 'warn', check: social.ogMissingDescription, needsWholePage: true },
  'og-image-missing-dimensions': { title: 'Share image with no size', severity: 'warn', check: social.ogImageMissingDimensions, needsWholePage: true },
  'twitter-handle-missing-at': { title: 'X handle with no @', severity: 'warn', check: social.twitterHandleMissingAt },
  'deprecated-twitter-meta': { title: 'Tags that X does not need', severity: 'info', check: social.deprecatedTwitterMeta },

  'head-ended-early': { title: 'Head ends early', severity: 'warn', check: document.headEndedEarly },
  'missing-charset': { title: 'Missing charset', severity: 'warn', check: document.missingCharset, needsWholePage: true },
  'charset-not-early': { title: 'Charset comes late', severity: 'warn', check: document.charsetNotEarly, limits: { maxPosition: 3 } },
  'meta-beyond-1mb': { title: 'Tag past what crawlers read', severity: 'warn', check: document.metaBeyondLimit, limits: { maxBytes: 1_048_576 } },
  'streamed-tag-hidden-from-bots': { title: 'Streamed tag that crawlers miss', severity: 'warn', check: document.streamedTagHiddenFromBots, needsHead: true },
  'viewport-user-scalable': { title: 'Zooming is blocked', severity: 'info', check: document.viewportUserScalable },

  'preload-missing-as': { title: 'Preload with no "as"', severity: 'warn', check: hints.preloadMissingAs },
  'preload-invalid-as': { title: 'Preload with an unknown "as"', severity: 'warn', check: hints.preloadInvalidAs },
  'preload-unsupported-as': { title: 'Preload that most browsers skip', severity: 'info', check: hints.preloadUnsupportedAs },
  'preload-font-crossorigin': { title: 'Font preload with no "crossorigin"', severity: 'warn', check: hints.preloadFontCrossorigin },
  'preload-not-modulepreload': { title: 'Module preloaded as a classic script', severity: 'warn', check: hints.preloadNotModulepreload },
  'preload-async-defer-conflict': { title: 'Preload of a script that can wait', severity: 'info', check: hints.preloadAsyncDeferConflict },
  'preload-fetchpriority-conflict': { title: 'Preload with a contrary priority', severity: 'info', check: hints.preloadFetchpriorityConflict },
  'prefetch-preload-conflict': { title: 'File both prefetched and preloaded', severity: 'warn', check: hints.prefetchPreloadConflict },
  'preconnect-missing-crossorigin': { title: 'Font preconnect with no "crossorigin"', severity: 'warn', check: hints.preconnectMissingCrossorigin },
  'duplicate-resource-hint': { title: 'Repeated resource hint', severity: 'warn', check: hints.duplicateResourceHint },
  'redundant-dns-prefetch': { title: 'Needless DNS prefetch', severity: 'info', check: hints.redundantDnsPrefetch },
  'too-many-preloads': { title: 'Too many preloads', severity: 'warn', check: hints.tooManyPreloads, limits: { max: 6 } },
  'too-many-preconnects': { title: 'Too many preconnects', severity: 'warn', check: hints.tooManyPreconnects, limits: { max: 4 } },
  'too-many-prefetches': { title: 'Too many prefetches', severity: 'info', check: hints.tooManyPrefetches, limits: { max: 50 } },
  'too-many-fetchpriority-high': { title: 'Too many files with high priority', severity: 'warn', check: hints.tooManyFetchpriorityHigh, limits: { max: 2 } },
  'render-blocking-script': { title: 'Script holds up the first paint', severity: 'warn', check: loading.renderBlockingScript },
  'defer-on-module-script': { title: 'Needless "defer" on a module', severity: 'info', check: loading.deferOnModuleScript },
  'script-src-with-content': { title: 'Script with both a file and code', severity: 'warn', check: loading.scriptSrcWithContent },
  'inline-script-size': { title: 'Large inline script', severity: 'info', check: loading.inlineScriptSize, limits: { maxKB: 2 } },
  'inline-style-size': { title: 'Large inline style', severity: 'info', check: loading.inlineStyleSize, limits: { maxKB: 14 } },

  'empty-meta-content': { title: 'Meta with no content', severity: 'warn', check: slips.emptyMetaContent },
  'invalid-meta-value': { title: 'Meta with an invalid value', severity: 'warn', check: values.invalidMetaValue },
  'wrong-meta-attribute': { title: 'Meta name in the wrong attribute', severity: 'warn', check: values.wrongMetaAttribute },
  'possible-typo': { title: 'Misspelt name', severity: 'warn', check: slips.possibleTypo },
  'unresolved-template-param': { title: 'Placeholder left in the page', severity: 'warn', check: slips.unresolvedTemplateParam, needsWholePage: true },
  'deprecated-prop-children': { title: 'Old field "children"', severity: 'warn', check: slips.deprecatedChildren },
  'deprecated-prop-hid-vmid': { title: 'Old field "hid" or "vmid"', severity: 'warn', check: slips.deprecatedHid },
  'deprecated-prop-body': { title: 'Old field "body"', severity: 'warn', check: slips.deprecatedBody },

  'dropped-duplicate': { title: 'Duplicate drops a robots rule or a policy', severity: 'warn', check: input.droppedDuplicate, needsHead: true },
  'invalid-input-shape': { title: 'Misplaced or misshapen field', severity: 'warn', check: input.invalidInputShape, needsHead: true },
  'deprecated-option-mode': { title: 'Old option "mode"', severity: 'warn', check: input.deprecatedOptionMode, needsHead: true },
  'missing-alias-sorting-plugin': { title: 'AliasSortingPlugin is missing', severity: 'warn', check: input.missingAliasSortingPlugin, needsHead: true },
  'missing-template-params-plugin': { title: 'TemplateParamsPlugin is missing', severity: 'warn', check: input.missingTemplateParamsPlugin, needsHead: true },
  'numeric-tag-priority': { title: 'Number as tagPriority', severity: 'info', check: input.numericTagPriority, needsHead: true },
  'large-inline-content-without-key': { title: 'Large inline code with no key', severity: 'info', check: input.largeInlineContentWithoutKey, limits: { minLength: 32_768 }, needsHead: true },
} satisfies Record<string, Rule>
