import { fingerprint, MINIFIED } from '../engine/fingerprint'
import { type Tag, textOf } from '../engine/tag'
import { isJson } from '../engine/text'
import { minifyCss } from '../minify/css'
import { minifyJs } from '../minify/js'
import { minifyJson } from '../minify/json'
import type { TemplateTag } from '../server/template/tags'
import type { HeadPlugin } from '../types/head'

type Minifier = (code: string) => string

/** Options of `MinifyPlugin`. */
export interface MinifyPluginOptions {
  /** Your own synchronous minifier for scripts, or `false` to leave them alone. */
  js?: false | ((code: string) => string)
  /** The same for styles. */
  css?: false | ((code: string) => string)
  /** `false` leaves JSON, import maps and speculation rules alone. */
  json?: boolean
  /** Joins the tags with nothing instead of a line break. */
  omitLineBreaks?: boolean
}

function minifierFor(tag: TemplateTag, { js = minifyJs, css = minifyCss, json = true }: MinifyPluginOptions): Minifier | false {
  // A template's author may have hashed its code, and the client has no entry by which to know it.
  if (tag.element !== undefined || tag.props.src) return false
  const type = textOf(tag.props.type).trim()
  if (tag.tag === 'style') return /^(?:text\/css)?$/i.test(type) && css
  if (tag.tag !== 'script') return false
  return isJson(tag) ? json && minifyJson : /^(?:module|(?:text|application)\/(?:java|ecma)script)?$/i.test(type) && js
}

function run(minify: Minifier, code: string, name: string): string {
  let result: unknown
  try {
    result = minify(code)
  }
  catch (cause) {
    console.error(new Error(`[unhead] The minifier failed on a <${name}>, which is printed as it is. Check its syntax.`, { cause }))
    return code
  }
  if (typeof result === 'string') return result
  throw new TypeError(`[unhead] The minifier for a <${name}> did not return a string. Give MinifyPlugin a synchronous function that returns the code.`)
}

/**
 * Shortens the inline scripts, styles and JSON that a server head prints. The client does not need it.
 * @example
 * createHead({ plugins: [MinifyPlugin({ omitLineBreaks: true })] })
 */
export function MinifyPlugin(options: MinifyPluginOptions = {}): HeadPlugin {
  return {
    key: 'minify',
    hooks: {
      'ssr:render': (context) => {
        if (options.omitLineBreaks) context.options.omitLineBreaks = true
        for (const tag of context.tags as unknown as Tag[]) {
          const field = tag.textContent ? 'textContent' : 'innerHTML'
          const code = tag[field]
          const minify = code && minifierFor(tag, options)
          if (!minify) continue
          const result = run(minify, code, tag.tag)
          if (result === code) continue
          tag.props[MINIFIED] = fingerprint(tag)
          tag.textContent = tag.innerHTML = undefined
          tag[field] = result
        }
      },
    },
  }
}
