import type { Node, Program } from 'oxc-parser'
import type { SeoMetaOptions } from 'unhead/build'
import { unpackMeta } from 'unhead/utils'
import { findComposables } from '../composables'
import type { Module } from '../module'
import { fieldsOf, textOf, unwrap, unwrapGetter } from '../syntax'
import { SINGLE_VALUE_KEYS } from './single-value-keys'
import { suggestsList } from './suggests-list'

// The runtime's own `unpackMeta` makes the tags. Each expression goes through it as a placeholder, and is put back after.

/** The input for `useHead`: pieces of code, and between each two the index of an expression. */
interface Expansion {
  parts: (string | number)[]
  expressions: Node[]
}

const MARK = '\uE000'
const PLACEHOLDER = /"\uE000(\d+)\uE000"/
const UNKNOWN = Symbol('unknown')

/** Whether an expression, or the getter that it is, always gives a string that is not empty. */
function givesText(given: Node): boolean {
  const node = unwrapGetter(given)
  const hasText = (part: Node): boolean => unwrap(part).type !== 'ArrowFunctionExpression' && givesText(part)
  if (node.type === 'TemplateLiteral') return node.quasis.some(({ value }) => value.cooked)
  if (node.type === 'BinaryExpression') return node.operator === '+' && (hasText(node.left) || hasText(node.right))
  return !!textOf(node)
}

/** The value of a literal, with a placeholder for each text in it that is only known later. */
function evaluate(given: Node, hold: (node: Node) => string): unknown {
  const node = unwrap(given)
  const text = textOf(node)
  if (text !== undefined) return text.includes(MARK) ? UNKNOWN : text
  if (node.type === 'Literal') return 'regex' in node ? UNKNOWN : node.value
  if (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal' && typeof node.argument.value === 'number') return -node.argument.value
  if (node.type === 'ArrayExpression') {
    const items = node.elements.map(item => item ? evaluate(item, hold) : UNKNOWN)
    return items.includes(UNKNOWN) ? UNKNOWN : items
  }
  const fields = fieldsOf(node)
  if (!fields) return givesText(given) ? hold(given) : UNKNOWN
  const entries = [...fields].map(([key, value]) => [key, evaluate(value, hold)])
  return entries.some(([, value]) => value === UNKNOWN) ? UNKNOWN : Object.fromEntries(entries)
}

function expand(fields: Map<string, Node>, program: Program): Expansion | undefined {
  const expressions: Node[] = []
  const hold = (node: Node): string => MARK + (expressions.push(node) - 1) + MARK
  const titles: Record<string, string> = {}
  const flat: Record<string, unknown> = {}
  // These may turn out to be `undefined`.
  const optional: string[] = []
  for (const [key, node] of fields) {
    if (key === 'title' || key === 'titleTemplate') {
      titles[key] = hold(node)
      continue
    }
    flat[key] = evaluate(node, hold)
    if (flat[key] !== UNKNOWN) continue
    if (!SINGLE_VALUE_KEYS.has(key) || suggestsList(node, program)) return
    flat[key] = hold(node)
    optional.push(key)
  }

  // Beside a list of images, `ogImageWidth` may be a list too.
  if (Object.keys(flat).some(root => Array.isArray(flat[root]) && optional.some(key => key.startsWith(root)))) return

  const meta = unpackMeta(flat)
  // Without its value, a meta must just be missing. Nothing else may take its place.
  const missing = optional.map(key => flat[key])
  const without = unpackMeta({ ...flat, ...Object.fromEntries(optional.map(key => [key, undefined])) })
  if (JSON.stringify(without) !== JSON.stringify(meta.filter(tag => !('content' in tag && missing.includes(tag.content))))) return

  const code = JSON.stringify({ title: titles.title, titleTemplate: titles.titleTemplate, meta: meta.length ? meta : undefined })
  const parts = code.split(PLACEHOLDER).map((part, index) => index % 2 ? Number(part) : part)
  // Each expression has to come out once, as a whole value. In `robots: { maxSnippet }` it would be a part of one.
  const used = parts.filter(part => typeof part === 'number')
  if (used.length === expressions.length && new Set(used).size === used.length) return { parts, expressions }
}

/** Replaces the text around the expressions. They stay where they are, which keeps their order and their source map. */
function write({ output }: Module, input: Node, { parts, expressions }: Expansion): void {
  let between = parts.filter(part => typeof part === 'string')
  if (parts.some((part, index) => typeof part === 'number' && index !== 2 * part + 1)) {
    const body = parts.map(part => typeof part === 'number' ? `_${part}` : part).join('')
    between = [`((${expressions.map((_, index) => `_${index}`)}) => (${body}))(`, ...expressions.slice(1).map(() => ', '), ')']
  }
  between.forEach((text, index) => output.update(expressions[index - 1]?.end ?? input.start, expressions[index]?.start ?? input.end, text))
}

/** Turns `useSeoMeta({ … })` into `useHead({ meta: [ … ] })` where the tags are certain. */
export function expandSeoMeta(module: Module, { importPaths }: SeoMetaOptions): void {
  for (const { node, name, from, input, isResultUsed } of findComposables(module, /^use(?:Server)?SeoMeta$/, from => !!from && importPaths?.includes(from))) {
    // Whoever has the entry may patch it with flat keys.
    const fields = !isResultUsed && input && fieldsOf(input)
    const expansion = fields && expand(fields, module.program)
    if (!expansion) continue
    module.output.update(node.callee.start, node.callee.end, module.addImport(name.replace('SeoMeta', 'Head'), from!))
    write(module, input, expansion)
  }
}
