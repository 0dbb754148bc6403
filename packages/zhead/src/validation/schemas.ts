import type { RawInput, SerializableHead } from 'unhead/types'
import * as z from 'zod'
import type { Head } from '../define'
import { dataAttributes, elementFields, globalAttributes, handler, printable, tagFields } from './attributes'
import { guarded } from './limits'
import { link } from './link'
import { meta } from './meta'
import { checkOneText, script } from './script'
import { each, fields, listOf, oneOf, text } from './values'

type TagSchema<Key extends keyof SerializableHead> = z.ZodType<RawInput<Key>, RawInput<Key>>

const base = fields({ ...tagFields, href: text, target: text }, ({ href, target }, report) => {
  if (href === undefined && target === undefined) report('href', 'a base needs "href" or "target"')
}, dataAttributes)

const withText = { ...elementFields, ...each('textContent innerHTML', text) }
const style = fields({ ...withText, ...each('media blocking', text), type: oneOf('text/css') }, undefined, dataAttributes)
const noscript = fields(withText, checkOneText, dataAttributes)

const rootFields = { ...globalAttributes, ...tagFields, role: text }
const rootPrefixes = { ...dataAttributes, 'aria-': printable }
const htmlAttrs = fields({ ...rootFields, ...each('prefix xmlns', text) }, undefined, { ...rootPrefixes, 'xmlns:': text })
const bodyAttrs = fields(rootFields, undefined, { ...rootPrefixes, on: handler })

/**
 * A whole head.
 * @example
 * const { success, data, error } = headSchema.safeParse(page.head)
 */
export const headSchema: z.ZodType<Head, Head> = guarded(fields({
  ...each('title titleTemplate', text),
  templateParams: z.looseObject({ separator: text.optional() }, 'write an object in { }'),
  base,
  meta: listOf(meta),
  link: listOf(link),
  style: listOf(style),
  script: listOf(script),
  noscript: listOf(noscript),
  htmlAttrs,
  bodyAttrs,
}))

/** A `<base>`. */
export const baseSchema: TagSchema<'base'> = guarded(base)
/** One `<meta>`. */
export const metaSchema: TagSchema<'meta'> = guarded(meta)
/** One `<link>`. */
export const linkSchema: TagSchema<'link'> = guarded(link)
/** One `<style>`. */
export const styleSchema: TagSchema<'style'> = guarded(style)
/** One `<script>`. */
export const scriptSchema: TagSchema<'script'> = guarded(script)
/** One `<noscript>`. */
export const noscriptSchema: TagSchema<'noscript'> = guarded(noscript)
/** The attributes of `<html>`. */
export const htmlAttrsSchema: TagSchema<'htmlAttrs'> = guarded(htmlAttrs)
/** The attributes of `<body>`. */
export const bodyAttrsSchema: TagSchema<'bodyAttrs'> = guarded(bodyAttrs)
