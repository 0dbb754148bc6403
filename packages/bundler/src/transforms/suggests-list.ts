import type { Node, Program } from 'oxc-parser'
import { walk } from '../syntax'

const GIVES_LIST = /^(?:concat|filter|flat|flatMap|from|keys|map|sort|split|values)$/

function collect(root: Node, pick: (node: Node) => Node | null | false): Node[] {
  const found: Node[] = []
  walk(root, node => void found.push(...[pick(node) || []].flat()))
  return found
}

/** What an expression may get its value from. A call stands for its first argument, as `ref()` and `computed()` do. */
function originsOf(node: Node, program: Program): Node[] {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return [node.expression]
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
    case 'LogicalExpression':
      return [node.left, node.right]
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return node.body ? [node.body] : []
    case 'BlockStatement':
      return collect(node, inner => inner.type === 'ReturnStatement' && inner.argument)
    case 'CallExpression':
      return [node.callee, ...node.arguments.slice(0, 1)]
    case 'MemberExpression':
      return node.property.type === 'Identifier' && node.property.name === 'value' ? [node.object] : []
    case 'Identifier':
      return collect(program, (other) => {
        if (other.type !== 'VariableDeclarator') return false
        // `useState` and `createSignal` give the value first in a pair.
        const id = other.id.type === 'ArrayPattern' ? other.id.elements[0] : other.id
        return id?.type === 'Identifier' && id.name === node.name && other.init
      })
    default:
      return []
  }
}

/** Whether anything in the module suggests that an expression gives a list or an object, whatever its key's type says. */
export function suggestsList(expression: Node, program: Program): boolean {
  const nodes = new Set([expression])
  for (const node of nodes) {
    if (node.type === 'ArrayExpression' || node.type === 'ObjectExpression') return true
    const callee = node.type === 'CallExpression' ? node.callee : undefined
    if (callee?.type === 'MemberExpression' && callee.property.type === 'Identifier' && GIVES_LIST.test(callee.property.name)) return true
    for (const origin of originsOf(node, program)) nodes.add(origin)
  }
  return false
}
