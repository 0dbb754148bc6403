import type { Page, Problem } from './page'
import { charsetNotEarly, headEndedEarly, metaBeyondLimit, viewportUserScalable } from './rules/document'
import { invalidHreflang } from './rules/hreflang'
import {
  deferOnModuleScript,
  duplicateResourceHint,
  inlineScriptSize,
  inlineStyleSize,
  prefetchPreloadConflict,
  preloadFontCrossorigin,
  preloadMissingAs,
  preloadNotModulepreload,
  redundantDnsPrefetch,
  renderBlockingScript,
  scriptSrcWithContent,
  tooManyPreconnects,
  tooManyPreloads,
} from './rules/loading'
import { canonicalOutsideHead, conflictingTags, emptyTitle, htmlInTitle, invalidJsonLd, missingDescription, missingTitle, nonAbsoluteCanonical, robotsConflict } from './rules/search'
import { deprecatedBody, deprecatedChildren, deprecatedHid, emptyMetaContent, possibleTypo, unresolvedTemplateParam } from './rules/slips'
import { canonicalOgUrlMismatch, nonAbsoluteOgUrl, ogImageMissingDimensions, ogMissingDescription, ogMissingTitle, twitterHandleMissingAt } from './rules/social'

/** One row of the table. */
export interface Rule {
  severity: 'warn' | 'info'
  check(page: Page, limits: Record<string, number>): Problem[]
  /** The numbers that users may tune, with their defaults. */
  limits?: Record<string, number>
  /** Set where a head that is still being filled would break the rule. */
  needsWholePage?: true
}

/** Every rule, by id. The plugin and the command line both run these. */
export const RULES = {
  'missing-title': { severity: 'warn', check: missingTitle, needsWholePage: true },
  'empty-title': { severity: 'warn', check: emptyTitle, needsWholePage: true },
  'html-in-title': { severity: 'warn', check: htmlInTitle },
  'missing-description': { severity: 'warn', check: missingDescription, needsWholePage: true },
  'conflicting-tags': { severity: 'warn', check: conflictingTags },
  'non-absolute-canonical': { severity: 'warn', check: nonAbsoluteCanonical },
  'canonical-outside-head': { severity: 'warn', check: canonicalOutsideHead },
  'robots-conflict': { severity: 'warn', check: robotsConflict },
  'invalid-hreflang': { severity: 'warn', check: invalidHreflang },
  'invalid-json-ld': { severity: 'warn', check: invalidJsonLd },

  'non-absolute-og-url': { severity: 'warn', check: nonAbsoluteOgUrl },
  'canonical-og-url-mismatch': { severity: 'warn', check: canonicalOgUrlMismatch, needsWholePage: true },
  'og-missing-title': { severity: 'warn', check: ogMissingTitle, needsWholePage: true },
  'og-missing-description': { severity: 'warn', check: ogMissingDescription, needsWholePage: true },
  'og-image-missing-dimensions': { severity: 'warn', check: ogImageMissingDimensions, needsWholePage: true },
  'twitter-handle-missing-at': { severity: 'warn', check: twitterHandleMissingAt },

  'head-ended-early': { severity: 'warn', check: headEndedEarly },
  'charset-not-early': { severity: 'warn', check: charsetNotEarly, limits: { maxPosition: 3 } },
  'meta-beyond-1mb': { severity: 'warn', check: metaBeyondLimit, limits: { maxBytes: 1_048_576 } },
  'viewport-user-scalable': { severity: 'info', check: viewportUserScalable },

  'preload-missing-as': { severity: 'warn', check: preloadMissingAs },
  'preload-font-crossorigin': { severity: 'warn', check: preloadFontCrossorigin },
  'preload-not-modulepreload': { severity: 'warn', check: preloadNotModulepreload },
  'prefetch-preload-conflict': { severity: 'warn', check: prefetchPreloadConflict },
  'duplicate-resource-hint': { severity: 'warn', check: duplicateResourceHint },
  'redundant-dns-prefetch': { severity: 'info', check: redundantDnsPrefetch },
  'too-many-preloads': { severity: 'warn', check: tooManyPreloads, limits: { max: 6 } },
  'too-many-preconnects': { severity: 'warn', check: tooManyPreconnects, limits: { max: 4 } },
  'render-blocking-script': { severity: 'warn', check: renderBlockingScript },
  'defer-on-module-script': { severity: 'info', check: deferOnModuleScript },
  'script-src-with-content': { severity: 'warn', check: scriptSrcWithContent },
  'inline-script-size': { severity: 'info', check: inlineScriptSize, limits: { maxKB: 2 } },
  'inline-style-size': { severity: 'info', check: inlineStyleSize, limits: { maxKB: 14 } },

  'empty-meta-content': { severity: 'warn', check: emptyMetaContent },
  'possible-typo': { severity: 'warn', check: possibleTypo },
  'unresolved-template-param': { severity: 'warn', check: unresolvedTemplateParam, needsWholePage: true },
  'deprecated-prop-children': { severity: 'warn', check: deprecatedChildren },
  'deprecated-prop-hid-vmid': { severity: 'warn', check: deprecatedHid },
  'deprecated-prop-body': { severity: 'warn', check: deprecatedBody },
} satisfies Record<string, Rule>
