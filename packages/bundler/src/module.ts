import type { EncodedSourceMap } from '@jridgewell/trace-mapping'
import MagicString from 'magic-string'
import { parseSync, type Program } from 'oxc-parser'
import { type Call, findCalls } from './calls'

/** A module as the bundler hands it over, after the framework has compiled it. */
export interface Input {
  id: string
  code: string
  /** The project's folder. */
  root: string
  /** The map from `code` to the file as it was written. */
  inputMap?: () => EncodedSourceMap | undefined
  warn: (message: string) => void
}

/** A parsed module, and the edits that have been made to it. */
export interface Module extends Input {
  program: Program
  /** The calls of imported and of undeclared functions. */
  calls: Call[]
  output: MagicString
  /** Adds an import, and gives its name in the module. */
  addImport: (name: string, from: string) => string
  /** The imports that now lead elsewhere. Added ones follow them. */
  redirects: Map<string, string>
}

/** Gives nothing for code with a syntax error, which the bundler reports better. */
export function parseModule(input: Input): Module | undefined {
  const lang = /\.[cm]?ts(?:\?|$)/.test(input.id) ? 'ts' : 'tsx'
  const { program, errors } = parseSync('module', input.code, { lang: /\.[cm]?jsx?(?:\?|$)/.test(input.id) ? 'jsx' : lang, sourceType: 'module', preserveParens: true })
  if (errors.length) return
  const output = new MagicString(input.code)
  const imports = new Map<string, string>()

  const redirects = new Map<string, string>()

  function addImport(name: string, from: string): string {
    const key = `${name} ${from}`
    let local = imports.get(key)
    if (local) return local
    local = `__unhead${imports.size}_${name}`
    while (input.code.includes(local)) local += '_'
    imports.set(key, local)
    // Beside the last import: a directive such as "use client" has to stay first, and modules run in the order of their imports.
    const last = program.body.findLast(({ type }) => type === 'ImportDeclaration')
    output.appendLeft(last?.end ?? input.code.length, `\nimport { ${name} as ${local} } from ${JSON.stringify(redirects.get(from) ?? from)};`)
    return local
  }

  return { ...input, program, calls: findCalls(program), output, addImport, redirects }
}
