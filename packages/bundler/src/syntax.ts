import { type Node, visitorKeys } from 'oxc-parser'

/** Visits each node before its children. `ancestors` ends with the parent, and is valid only during the visit. */
export function walk(node: Node, visit: (node: Node, ancestors: readonly Node[]) => void, ancestors: Node[] = []): void {
  visit(node, ancestors)
  ancestors.push(node)
  for (const key of visitorKeys[node.type] ?? []) {
    const children = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key]
    for (const child of Array.isArray(children) ? children : [children]) if (child) walk(child, visit, ancestors)
  }
  ancestors.pop()
}

/** An expression without the parentheses and type assertions around it. */
export function unwrap(node: Node): Node {
  const { type } = node
  return type === 'ParenthesizedExpression' || type === 'TSAsExpression' || type === 'TSSatisfiesExpression' ? unwrap(node.expression) : node
}

/** What a getter such as `() => value` gives; any other expression as it is. */
export function unwrapGetter(given: Node): Node {
  const node = unwrap(given)
  return node.type === 'ArrowFunctionExpression' && node.expression && !node.async ? unwrap(node.body) : node
}

/** The text of a string, or of a template with no substitution. */
export function textOf(given: Node): string | undefined {
  const node = unwrap(given)
  if (node.type === 'TemplateLiteral') return node.expressions.length ? undefined : node.quasis[0]?.value.cooked ?? undefined
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

/** The values of an object literal by key. Nothing, if a spread, an accessor or a computed or repeated key leaves a doubt. */
export function fieldsOf(given: Node): Map<string, Node> | undefined {
  const node = unwrap(given)
  if (node.type !== 'ObjectExpression') return
  const fields = new Map<string, Node>()
  for (const property of node.properties) {
    if (property.type !== 'Property' || property.computed || property.method || property.kind !== 'init') return
    const key = property.key.type === 'Identifier' ? property.key.name : textOf(property.key)
    if (key === undefined || key === '__proto__' || fields.has(key)) return
    fields.set(key, property.value)
  }
  return fields
}
