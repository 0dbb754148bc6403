import type { CallExpression, Node, Program, Span } from 'oxc-parser'
import { textOf, walk } from './syntax'

/** A call of a function that the module does not declare. */
export interface Call {
  node: CallExpression
  /** The name under which the function is exported. */
  name: string
  /** Where it is imported from. Absent for a global, which may be an auto-import. */
  from: string | undefined
  isResultUsed: boolean
}

/** `name` is absent for a namespace. */
interface Import {
  name: string | undefined
  from: string
}

function findImports(program: Program): Map<string, Import> {
  const imports = new Map<string, Import>()
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration') continue
    for (const specifier of node.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined
      const name = imported ? imported.type === 'Identifier' ? imported.name : textOf(imported) : 'default'
      imports.set(specifier.local.name, { name: specifier.type === 'ImportNamespaceSpecifier' ? undefined : name, from: node.source.value })
    }
  }
  return imports
}

function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier': return [pattern.name]
    case 'ObjectPattern': return pattern.properties.flatMap(namesIn)
    case 'ArrayPattern': return pattern.elements.flatMap(namesIn)
    case 'Property': return namesIn(pattern.value)
    case 'AssignmentPattern': return namesIn(pattern.left)
    case 'RestElement': return namesIn(pattern.argument)
    case 'TSParameterProperty': return namesIn(pattern.parameter)
    default: return []
  }
}

function isUsed(node: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1)
  const passesOn = (): boolean => isUsed(parent!, ancestors.slice(0, -1))
  switch (parent?.type) {
    case 'ExpressionStatement': return false
    case 'UnaryExpression': return parent.operator !== 'void'
    case 'ParenthesizedExpression': return passesOn()
    case 'SequenceExpression': return parent.expressions.at(-1) === node && passesOn()
    case 'LogicalExpression': return parent.left === node || passesOn()
    case 'ConditionalExpression': return parent.test === node || passesOn()
    default: return true
  }
}

/** The calls of imports and globals. A name that is declared anywhere in a function counts as shadowed in all of it. */
export function findCalls(program: Program): Call[] {
  const imports = findImports(program)
  const scopes = new Map<string, Span[]>()
  const found: [local: string, call: Call][] = []

  function declare(pattern: Node | null | undefined, scope: Span): void {
    for (const name of namesIn(pattern)) (scopes.get(name) ?? scopes.set(name, []).get(name)!).push(scope)
  }

  walk(program, (node, ancestors) => {
    const outerScope = (): Span => ancestors.findLast(({ type }) => type.includes('Function')) ?? program
    if ('id' in node) declare(node.id, node.type.endsWith('Expression') ? node : outerScope())
    if (node.type === 'CatchClause') declare(node.param, node)
    if ('params' in node) for (const parameter of node.params) declare(parameter, node)
    if (node.type !== 'CallExpression' || node.arguments.some(({ type }) => type === 'SpreadElement')) return

    const { callee } = node
    const member = callee.type === 'MemberExpression' && !callee.computed ? callee : undefined
    const local = member?.object ?? callee
    if (local.type !== 'Identifier') return
    const imported = imports.get(local.name)
    const name = member ? imported && !imported.name && member.property.name : imported ? imported.name : local.name
    if (name) found.push([local.name, { node, name, from: imported?.from, isResultUsed: isUsed(node, ancestors) }])
  })

  return found.filter(([local, { node }]) => !scopes.get(local)?.some(({ start, end }) => start <= node.start && node.end <= end)).map(([, call]) => call)
}
