import type { Node } from 'oxc-parser'
import { findComposables } from '../composables'
import { createLocator } from '../locate'
import type { Module } from '../module'
import { findEntryPoint, PANEL } from '../packages'
import { walk } from '../syntax'

/** Whether a callee is the `push` of something that is named like a head. If it is none, the note does no harm. */
function isHeadPush(callee: Node): boolean {
  if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier' || callee.property.name !== 'push') return false
  const owner = callee.object.type === 'MemberExpression' ? callee.object.property : callee.object
  return owner.type === 'Identifier' && /head$/i.test(owner.name)
}

/** Passes what the panel cannot learn from a head through the functions of `panel/notes.ts`, which return it unchanged. */
export function noteCalls(module: Module): void {
  const locate = createLocator(module)

  function wrap(name: string, value: Node | undefined, call: Node): void {
    if (!value || value.type === 'SpreadElement') return
    module.output.appendLeft(value.start, `${module.addImport(name, PANEL)}(`).appendLeft(value.end, `, ${JSON.stringify(locate(call.start))})`)
  }

  for (const { node } of findComposables(module, /^useScript$/, from => !from || from === '#imports')) wrap('noteScript', node, node)
  for (const { node, name, from } of module.calls) {
    if (!from || !findEntryPoint(from)) continue
    if (/^create(?:Streamable)?Head$/.test(name)) wrap('noteInit', node.arguments[0], node)
    if (name === 'ValidatePlugin') wrap('noteRules', node.arguments[0], node)
  }
  walk(module.program, (node) => {
    if (node.type === 'CallExpression' && isHeadPush(node.callee)) wrap('noteInput', node.arguments[0], node)
  })
}
