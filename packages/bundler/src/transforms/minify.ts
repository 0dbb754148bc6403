import type { Node } from 'oxc-parser'
import type { MinifyFn, MinifyOptions } from 'unhead/build'
import { minifyCSS, minifyJS } from 'unhead/minify'
import { findComposables } from '../composables'
import type { Module } from '../module'
import { fieldsOf, textOf, unwrapGetter } from '../syntax'

const TYPES = {
  script: /^(?:module|(?:text|application)\/(?:java|ecma)script)?$/i,
  style: /^(?:text\/css)?$/i,
}

/** The expressions that hold a tag's code, if it is certain to be JavaScript or CSS that runs as it is written. */
function findCode(tag: Node, types: RegExp): Node[] {
  if (textOf(tag) !== undefined) return [tag]
  const fields = fieldsOf(tag)
  if (!fields || fields.has('src') || fields.has('integrity') || fields.has('processTemplateParams')) return []
  const type = fields.has('type') ? textOf(fields.get('type')!) : ''
  return type !== undefined && types.test(type.trim()) ? [fields.get('innerHTML') ?? [], fields.get('textContent') ?? []].flat() : []
}

async function replace({ output, warn }: Module, node: Node, minify: MinifyFn): Promise<void> {
  const code = textOf(node)
  if (!code) return
  try {
    const result = await minify(code)
    // Some minifiers answer a syntax error with no code.
    if (result && result.length < code.length) output.update(node.start, node.end, JSON.stringify(result))
  }
  catch (error) {
    warn(`[unhead] The minifier failed on inline code, which stays as it is. Check its syntax. ${error}`)
  }
}

/** Minifies the scripts and styles that stand as literals in a `useHead` call. */
export async function minifyInlineCode(module: Module, { js = minifyJS, css = minifyCSS }: MinifyOptions): Promise<void> {
  // A server build leaves most dependencies out, and their code has to be the same on both sides.
  if (/[/\\]node_modules[/\\]/.test(module.id)) return
  for (const { input, options } of findComposables(module, /^use(?:Server)?Head$/)) {
    // A template parameter such as `%name` is not code yet.
    if (options && fieldsOf(options)?.has('processTemplateParams') !== false) continue
    const fields = input && fieldsOf(unwrapGetter(input))
    for (const [name, minify] of [['script', js], ['style', css]] as const) {
      const given = fields?.get(name)
      const list = given && unwrapGetter(given)
      if (!minify || list?.type !== 'ArrayExpression') continue
      for (const node of list.elements.flatMap(tag => tag ? findCode(tag, TYPES[name]) : [])) await replace(module, node, minify)
    }
  }
}
