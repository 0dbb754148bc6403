import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../../../tests/support/sources.js'

const file = join(root, 'packages/unhead/src/types/input.ts')
const program = ts.createProgram([file], { strict: true, moduleResolution: ts.ModuleResolutionKind.Bundler, lib: ['lib.es2023.d.ts'], types: [] })
const checker = program.getTypeChecker()
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
const membersOf = type => type.isUnion() ? type.types : [type]

/** Every property that one of the engine's types declares, with the string literals that it names for it. */
export function attributesOf(typeName) {
  const attributes = new Map()
  for (const member of membersOf(checker.getDeclaredTypeOfSymbol(exported.find(symbol => symbol.name === typeName)))) {
    for (const property of member.getProperties()) {
      const literals = membersOf(checker.getTypeOfSymbol(property)).filter(type => type.isStringLiteral()).map(type => type.value)
      attributes.set(property.name, new Set([...attributes.get(property.name) ?? [], ...literals]))
    }
  }
  return attributes
}
