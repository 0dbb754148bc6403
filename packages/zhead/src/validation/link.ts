import type * as z from 'zod'
import { dataAttributes, elementFields, requestAttributes } from './attributes'
import { checkField, each, fields, flag, oneOf, type Rule, text } from './values'

const relation = oneOf(
  'alternate',
  'alternate stylesheet',
  'amphtml',
  'apple-touch-icon',
  'apple-touch-startup-image',
  'author',
  'canonical',
  'compression-dictionary',
  'dns-prefetch',
  'expect',
  'help',
  'hub',
  'icon',
  'license',
  'manifest',
  'mask-icon',
  'me',
  'modulepreload',
  'next',
  'pingback',
  'preconnect',
  'prefetch',
  'preload',
  'prerender',
  'prev',
  'privacy-policy',
  'search',
  'shortcut icon',
  'sitemap',
  'stylesheet',
  'terms-of-service',
  'webmention',
)

const destination = oneOf('audio', 'document', 'embed', 'fetch', 'font', 'image', 'json', 'object', 'script', 'style', 'track', 'video', 'worker')

const checkLink: Rule = (link, report) => {
  const needs = (subject: string, name: string, ...alternatives: string[]): void => {
    if ([name, ...alternatives].every(field => link[field] === undefined)) report(name, `${subject} needs "${name}"`)
  }
  const isPreload = link.rel === 'preload'
  needs('a link', 'rel')
  needs('a link', 'href', ...isPreload && link.as === 'image' ? ['imagesrcset', 'imageSrcSet'] : [])
  if (link.rel === 'mask-icon') needs('a mask icon', 'color')
  if (link.rel === 'alternate stylesheet') needs('an alternate stylesheet', 'title')
  if (!isPreload) return
  needs('a preload', 'as')
  if (typeof link.as === 'string') checkField('as', destination, link.as, report)
  if (link.as === 'font') needs('a font preload', 'crossorigin', 'crossOrigin')
}

/** A `<link>`. */
export const link: z.ZodType = fields({
  ...elementFields,
  ...requestAttributes,
  ...each('href as type media sizes color hreflang hrefLang imagesizes imageSizes imagesrcset imageSrcSet prefetch', text),
  rel: relation,
  disabled: flag,
}, checkLink, dataAttributes)
