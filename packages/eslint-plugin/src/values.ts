// Reads an expression as far as the code alone tells its value.
import type { SourceCode } from 'eslint'
import type { CallExpression, Function as FunctionNode, Identifier, Node, ObjectExpression, Property } from 'estree'
import { isUnhead } from './calls'
import { findConstant, findExternal } from './names'

/** A property of an object literal. */
export interface Field {
  name: string
  node: Property
  value: Value
}

/** An object literal. */
export interface ObjectValue {
  kind: 'object'
  node: ObjectExpression
  fields: Field[]
  /** Whether a spread or a computed key may give it more fields. */
  isOpen: boolean
}

/** What is known of an expression. An unknown one lists what it may be, such as both sides of a `?:`. */
export type Value =
  | ObjectValue
  | { kind: 'primitive', node: Node, value: string | number | boolean | null | undefined }
  | { kind: 'list', node: Node, items: Value[] }
  | { kind: 'unknown', node: Node, branches: Value[] }

const TYPE_WRAPPER = /^TS(?:AsExpression|SatisfiesExpression|NonNullExpression|TypeAssertion)$/

/** The frameworks' functions that wrap a getter. */
const COMPUTED = /^(?:computed|createMemo|useMemo)$/
const FRAMEWORK = /^(?:vue|react|solid-js|@angular\/core|#imports)$/

/** A template param, such as `%site.url`, rather than an escape such as `%C3`. */
const PARAM = /^%[a-z]|%(?![\da-f]{2})[a-z]\w/i

function unknown(node: Node, ...branches: Value[]): Value {
  return { kind: 'unknown', node, branches }
}

function text(node: Node, value: string): Value {
  return PARAM.test(value) ? unknown(node) : { kind: 'primitive', node, value }
}

/** Reads an expression. A getter stands for what it returns, as it does in a head. */
export function readValue(root: Node, code: SourceCode): Value {
  const constantsInProgress = new Set<Node>()

  /** A function is only called where the head gets it, and not inside a text or as a key. */
  function readText(node: Node): string | undefined {
    const value = read(node, false)
    return value.kind === 'primitive' && typeof value.value === 'string' ? value.value : undefined
  }

  function join(node: Node, parts: (string | null | undefined)[]): Value {
    return parts.every(part => typeof part === 'string') ? text(node, parts.join('')) : unknown(node)
  }

  function readObject(node: ObjectExpression): Value {
    let fields: Field[] = []
    let isOpen = false
    for (const property of node.properties) {
      const name = property.type === 'Property' && (!property.computed && property.key.type === 'Identifier' ? property.key.name : readText(property.key))
      if (property.type === 'Property' && typeof name === 'string') {
        fields = [...fields.filter(field => field.name !== name), { name, node: property, value: read(property.value) }]
      }
      else {
        // It may replace any value before it.
        fields = fields.map(field => ({ ...field, value: unknown(field.value.node) }))
        isOpen = true
      }
    }
    return { kind: 'object', node, fields, isOpen }
  }

  function readName(node: Identifier, callsGetters: boolean): Value {
    if (node.name === 'undefined') return { kind: 'primitive', node, value: undefined }
    const constant = findConstant(node, code)
    if (!constant || constantsInProgress.has(constant.value)) return unknown(node)
    constantsInProgress.add(constant.value)
    const value = read(constant.value, callsGetters)
    constantsInProgress.delete(constant.value)
    if (value.kind === 'primitive') return { ...value, node }
    // Other code may change an object that it can see.
    return constant.isShared ? unknown(node) : value
  }

  function readGetter(node: FunctionNode): Value {
    const last = node.body.type === 'BlockStatement' ? node.body.body.at(-1) : undefined
    const result = node.body.type !== 'BlockStatement' ? node.body : last?.type === 'ReturnStatement' && last.argument
    if (!result || node.async || node.generator) return unknown(node)
    // An earlier statement may return something else.
    return node.body.type === 'BlockStatement' && node.body.body.slice(0, -1).some(({ type }) => type !== 'VariableDeclaration') ? unknown(node, read(result)) : read(result)
  }

  function readCall(node: CallExpression): Value {
    const { name = '', from } = findExternal(node.callee, code) ?? {}
    const [first] = node.arguments
    const isComputed = COMPUTED.test(name) && (!from || FRAMEWORK.test(from)) && first?.type.includes('Function')
    return first && (isComputed || (/^define(?:Link|Script)$/.test(name) && isUnhead(from))) ? read(first) : unknown(node)
  }

  function read(node: Node, callsGetters = true): Value {
    if (TYPE_WRAPPER.test(node.type) && 'expression' in node) return read(node.expression as Node, callsGetters)
    switch (node.type) {
      case 'Literal':
        if ('regex' in node || 'bigint' in node) return unknown(node)
        return typeof node.value === 'string' ? text(node, node.value) : { kind: 'primitive', node, value: node.value }
      case 'UnaryExpression':
        return node.operator === '-' && node.argument.type === 'Literal' ? { kind: 'primitive', node, value: -Number(node.argument.value) } : unknown(node)
      case 'TemplateLiteral':
        return join(node, node.quasis.flatMap(({ value, tail }, index) => tail ? [value.cooked] : [value.cooked, readText(node.expressions[index]!)]))
      case 'BinaryExpression':
        return node.operator === '+' ? join(node, [readText(node.left), readText(node.right)]) : unknown(node)
      case 'ArrayExpression':
        return { kind: 'list', node, items: node.elements.filter(item => !!item).map(item => item.type === 'SpreadElement' ? unknown(item, read(item.argument)) : read(item)) }
      case 'ObjectExpression': return readObject(node)
      case 'Identifier': return readName(node, callsGetters)
      case 'ConditionalExpression': return unknown(node, read(node.consequent), read(node.alternate))
      case 'LogicalExpression': return unknown(node, read(node.right))
      case 'ArrowFunctionExpression':
      case 'FunctionExpression': return callsGetters ? readGetter(node) : unknown(node)
      case 'CallExpression': return callsGetters ? readCall(node) : unknown(node)
      default: return unknown(node)
    }
  }

  return read(root)
}

/** The values that an expression may have, as far as they are written out. */
export function branchesOf(value: Value): Value[] {
  return value.kind === 'unknown' ? value.branches.flatMap(branchesOf) : [value]
}

/** Whether all of a value is known. */
export function isKnown(value: Value): boolean {
  if (value.kind === 'object') return !value.isOpen && value.fields.every(field => isKnown(field.value))
  return value.kind === 'list' ? value.items.every(isKnown) : value.kind === 'primitive'
}
