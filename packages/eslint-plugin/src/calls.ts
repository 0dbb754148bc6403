import type { SourceCode } from 'eslint'
import type { CallExpression, Node } from 'estree'
import { findConstant, findExternal } from './names'

/** A call that gives a head some input. */
export interface HeadCall {
  /** Whether the input has the flat keys of `useSeoMeta`. */
  isFlat: boolean
  input: Node | undefined
  options: Node | undefined
}

const COMPOSABLE = /^use(?:Server)?(?:Head|HeadSafe|SeoMeta)$/

/** An install from git has the adapters as subpaths of `unhead`. */
const ADAPTER = /^@?unhead\/(?:angular|react|solid-js|svelte|vue)(?:\/|$)/
const NUXT = /^(?:#imports|(?:#app|nuxt\/app)(?:\/composables(?:\/head)?)?)$/

/** Whether a function comes from Unhead. A global counts, since that is how an auto-import looks. */
export function isUnhead(from: string | undefined): boolean {
  return from === undefined || from === 'unhead' || ADAPTER.test(from) || NUXT.test(from)
}

function findComposable(node: CallExpression, code: SourceCode): HeadCall | undefined {
  const { name = '', from } = findExternal(node.callee, code) ?? {}
  if (!COMPOSABLE.test(name) || !isUnhead(from)) return
  // The core's composables take the head first.
  const index = from === 'unhead' ? 1 : 0
  if (node.arguments.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return
  return { isFlat: name.endsWith('SeoMeta'), input: node.arguments[index], options: node.arguments[index + 1] }
}

/** Reads a call of a composable, or of `patch` on the entry that one has returned. */
export function findHeadCall(node: CallExpression, code: SourceCode): HeadCall | undefined {
  const { callee } = node
  const isPatch = callee.type === 'MemberExpression' && !callee.computed && callee.property.type === 'Identifier' && callee.property.name === 'patch'
  if (!isPatch) return findComposable(node, code)
  const entry = callee.object.type === 'Identifier' ? findConstant(callee.object, code)?.value : undefined
  const first = entry?.type === 'CallExpression' ? findComposable(entry, code) : undefined
  return first && { ...first, input: node.arguments[0] }
}
