import { isObject } from '../engine/read'
import type { TemplateParams } from '../types/input'

type Params = Record<string, unknown>

function lookUp(params: Params, token: string): string | undefined {
  const steps = token.includes('.') ? token.split('.') : [token]
  let value: unknown = params
  let used = 0
  while (isObject(value) && used < steps.length) {
    const step = steps[used++]!
    value = Object.hasOwn(value, step) ? value[step] : undefined
  }
  if (value === undefined || isObject(value)) return
  let text = value === null || value === false ? '' : String(value)
  // In `%site.com`, what follows the param is text.
  while (used < steps.length) text += `.${steps[used++]}`
  return text
}

/**
 * Fills in the params of a text in one scan, so that no value is taken for a param.
 * `pageTitle` stands for `%s` and `%pageTitle`; without it they are text.
 */
export function fillParams(text: string, params: Params, pageTitle: string | undefined, escape?: (value: string) => string, separator = String(params.separator || '|')): string {
  if (!text.includes('%')) return text
  const isUrl = text.includes('/') && !/\s/.test(text)
  let filled = false
  const parts = text.split(/%separator(?!\w)/).map(part => part.replace(/%(\w+(?:\.\w+)*)/g, (match, token: string) => {
    if (isUrl && /^[\da-f]{2}(?:\.|$)/i.test(token)) return match
    const value = lookUp(/^(?:s|pageTitle)(?:\.|$)/.test(token) ? { s: pageTitle, pageTitle } : params, token)
    if (value === undefined) return match
    filled = true
    return escape ? escape(value) : value
  }))
  if (parts.length === 1) return filled && parts[0] !== pageTitle ? parts[0]!.trim() : parts[0]!
  const shown = parts.filter(part => part.trim())
  return (separator ? shown.join(escape ? escape(separator) : separator) : shown.map(part => part.trim()).join(' ')).trim()
}

/** Escapes a value for the inside of a JSON string. */
export function escapeJson(value: string): string {
  return JSON.stringify(value).slice(1, -1)
}

/** Fills `%name`, `%s` and `%separator` in a text. With `isJson`, the values are escaped for a JSON string. */
export function processTemplateParams(text: string, params: TemplateParams, separator?: string, isJson = false): string {
  if (typeof text !== 'string') return text
  return fillParams(text, params, String(params.pageTitle ?? ''), isJson ? escapeJson : undefined, separator)
}
