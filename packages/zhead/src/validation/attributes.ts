import * as z from 'zod'
import { each, either, flag, oneOf, type Shape, text } from './values'

/** A value that is printed as it is, or `null`. */
export const printable: z.ZodType = either('write text, a number, true, false or null', text, z.number(), flag, z.null())

/** A boolean as a program or as HTML writes it. */
export const booleanable: z.ZodType = oneOf(true, false, '', 'true', 'false')

/** Inline code or a listener. */
export const handler: z.ZodType = z.custom(value => typeof value === 'string' || typeof value === 'function', 'write code in quotes, or a function')

/** The values of `referrerpolicy`. */
export const referrerPolicy: z.ZodType = oneOf(
  '',
  'no-referrer',
  'no-referrer-when-downgrade',
  'unsafe-url',
  'same-origin',
  'origin',
  'origin-when-cross-origin',
  'strict-origin',
  'strict-origin-when-cross-origin',
)

function tokens(remedy: string, state: z.ZodType): z.ZodType {
  const value: z.ZodType = z.lazy(() => either(remedy, printable, z.array(value.optional()), z.record(z.string(), state.nullish())))
  return value
}

/** The attributes that HTML allows on every element. */
export const globalAttributes: Shape = {
  ...each('id lang title nonce accesskey enterkeyhint exportparts is part slot itemid itemprop itemref itemtype', text),
  ...each('autofocus contenteditable draggable hidden inert spellcheck', booleanable),
  ...each('class className', tokens('write text, a list, or an object of true and false', flag)),
  ...each('tabindex tabIndex', z.custom(
    value => (typeof value === 'number' || (typeof value === 'string' && value !== '')) && Number.isFinite(+value),
    'write a number',
  )),
  style: tokens('write text, a list, or an object of CSS values', printable),
  dir: oneOf('auto', 'ltr', 'rtl'),
  translate: oneOf('', 'yes', 'no'),
  itemscope: either('write true or false', text, flag),
  autocapitalize: oneOf('on', 'off', 'none', 'characters', 'words', 'sentences'),
  inputmode: oneOf('decimal', 'email', 'none', 'numeric', 'search', 'tel', 'text', 'url'),
}

/** The attributes of an element that loads something. */
export const requestAttributes: Shape = {
  ...each('integrity blocking', text),
  ...each('crossorigin crossOrigin', oneOf(true, false, '', 'anonymous', 'use-credentials')),
  ...each('fetchpriority fetchPriority', oneOf('auto', 'high', 'low')),
  ...each('referrerpolicy referrerPolicy', referrerPolicy),
  ...each('onabort onerror onload onloadstart onprogress onError onLoad', handler),
}

/** The fields that every tag has beside its attributes. */
export const tagFields: Shape = {
  key: text,
  tagPriority: z.custom(
    value => Number.isFinite(value) || (typeof value === 'string' && /^(?:(?:critical|high|low)$|before:|after:)/.test(value)),
    'write a number without quotes, "critical", "high", "low", "before:…" or "after:…"',
  ),
  tagDuplicateStrategy: oneOf('merge', 'replace'),
  processTemplateParams: flag,
}

/** What links, styles, scripts and noscripts share. */
export const elementFields: Shape = { ...globalAttributes, ...tagFields, tagPosition: oneOf('head', 'bodyOpen', 'bodyClose') }

/** Any `data-*` attribute. */
export const dataAttributes: Shape = { 'data-': printable }
