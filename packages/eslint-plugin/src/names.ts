// What a name in the code refers to.
import type { Scope, SourceCode } from 'eslint'
import type { Identifier, Node } from 'estree'

/** A function that the file does not declare. */
export interface External {
  /** The name under which it is exported. */
  name: string
  /** Absent for a global, which may be an auto-import. */
  from?: string
}

/** The variable behind a name, unless it is a global. */
export function findVariable(node: Identifier, code: SourceCode): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = code.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name)
    if (variable?.defs.length) return variable
  }
}

/** The import or the global that an expression names, also as a member of `import * as`. */
export function findExternal(node: Node, code: SourceCode): External | undefined {
  if (node.type === 'MemberExpression') {
    const { name, from } = findExternal(node.object, code) ?? {}
    return name === '*' && !node.computed && node.property.type === 'Identifier' ? { name: node.property.name, from } : undefined
  }
  if (node.type !== 'Identifier') return
  const definition = findVariable(node, code)?.defs[0]
  if (!definition) return { name: node.name }
  if (definition.type !== 'ImportBinding' || definition.parent.type !== 'ImportDeclaration') return
  const from = String(definition.parent.source.value)
  if (definition.node.type === 'ImportNamespaceSpecifier') return { name: '*', from }
  if (definition.node.type !== 'ImportSpecifier') return
  const { imported } = definition.node
  return { name: imported.type === 'Identifier' ? imported.name : String(imported.value), from }
}

/** What a `const` is set to, and whether other code gets to see it. */
export function findConstant(node: Identifier, code: SourceCode): { value: Node, isShared: boolean } | undefined {
  const variable = findVariable(node, code)
  const definition = variable?.defs[0]
  if (definition?.type !== 'Variable' || definition.parent.kind !== 'const') return
  const { id, init } = definition.node
  if (id.type !== 'Identifier' || !init) return
  const isExported = code.getAncestors(definition.parent).at(-1)?.type === 'ExportNamedDeclaration'
  return { value: init, isShared: isExported || variable!.references.some(use => !use.init && use.identifier !== node) }
}
