// What crawlers are told, in metas and in the `X-Robots-Tag` header.
import { blame, contentOf, CRAWLERS, directivesIn, directivesOf, findMeta, metas, type Page, type Problem, quote } from '../page'
import { closest } from './names'

/** The rules of Google, Bing and Yandex, retired ones, their harmless opposites, and the two that ask AI crawlers to stay away. */
const FLAGS = `
  all none index noindex follow nofollow archive noarchive cache nocache snippet nosnippet imageindex noimageindex
  translate notranslate indexifembedded nositelinkssearchbox nopagereadaloud noodp noydir noyaca noai noimageai
`

const WITH_VALUE = /^(?:max-(?:snippet|video-preview):(?:-1|\d+)|max-image-preview:(?:none|standard|large)|unavailable_after:.*\d.*)$/

/** A crawler is told both to do and not to do something. */
export function robotsConflict(page: Page): Problem[] {
  const opposites = [['index', 'noindex'], ['follow', 'nofollow'], ['index', 'none'], ['follow', 'none'], ['all', 'noindex'], ['all', 'nofollow'], ['all', 'none']]
  return CRAWLERS.flatMap((crawler) => {
    const directives = directivesOf(page, crawler)
    return opposites.filter(pair => pair.every(word => directives.includes(word))).flatMap(([yes, no]) => {
      const [allows, forbids] = [yes, no].map(word => metas(page, crawler).find(tag => directivesIn(tag).includes(word!)))
      const says = allows === forbids ? `says both "${yes}" and "${no}"` : `says "${no}" where another robots rule says "${yes}"`
      return blame([forbids ?? findMeta(page, crawler)!], `${says}, and crawlers obey "${no}". Remove the one that you do not mean.`)
    })
  })
}

/** A rule is one that crawlers do not know, and so skip. */
export function invalidRobots(page: Page): Problem[] {
  const flags = FLAGS.trim().split(/\s+/)
  return CRAWLERS.flatMap(crawler => metas(page, crawler)).flatMap(tag => directivesIn(tag).filter(rule => !flags.includes(rule) && !WITH_VALUE.test(rule)).flatMap((rule) => {
    const meant = closest(FLAGS, rule)
    const fixed = meant && contentOf(tag).split(/([\s,;]+)/).map(word => word.toLowerCase() === rule ? meant : word).join('')
    const remedy = meant ? `Did you mean "${meant}"?` : 'Write rules such as "noindex, nofollow, max-snippet:50, max-image-preview:large".'
    return blame([tag], `has ${quote(rule)}, which crawlers do not know, and skip. ${remedy}`, fixed ? { field: 'content', value: fixed } : undefined)
  }))
}
