import { join } from 'node:path'
import ts from 'typescript'
import { root } from './sources.js'

/** The root's strict options. With `built`, our packages resolve to their `dist`, as they do for a user. */
function compilerOptions({ built, ...overrides }) {
  const { config } = ts.readConfigFile(join(root, built ? 'tsconfig.base.json' : 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [], compilerOptions: { ...config.compilerOptions, ...overrides } }, ts.sys, root)
  return { ...options, typeRoots: [join(root, 'node_modules/@types')] }
}

/**
 * Compiles `files` (absolute paths) as one program and returns their errors as text. Mark input that must be rejected
 * with `@ts-expect-error`: accepting it is then an error too. An augmentation reaches its whole program, so check such
 * a file in a call of its own. Options beside `built` are written as in a tsconfig.
 */
export function typeErrors(files, options = {}) {
  const program = ts.createProgram(files, compilerOptions(options))
  const host = { getCanonicalFileName: name => name, getCurrentDirectory: () => root, getNewLine: () => '\n' }
  return files.flatMap((file) => {
    const source = program.getSourceFile(file)
    if (!source) return `${file} was not found.`
    return ts.getPreEmitDiagnostics(program, source).map(diagnostic => ts.formatDiagnostic(diagnostic, host))
  })
}

/**
 * The errors in our built declarations, from `files` on, in a program that has only `lib` and Node's types. Frameworks'
 * declarations cannot bring the DOM lib in, as Svelte's would, and their own errors are left out.
 */
export function declarationErrors(files, lib) {
  const options = { ...compilerOptions({ built: true, skipLibCheck: false }), lib: [lib] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = name => /lib\.dom\b/.test(name) ? '' : readFile(name)
  const program = ts.createProgram(files, options, host)
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(join(root, 'packages')) && !fileName.includes('node_modules'))
  return [
    ...files.filter(file => !program.getSourceFile(file)).map(file => `${file} was not found.`),
    ...ours.flatMap(source => program.getSemanticDiagnostics(source)).map(diagnostic => ts.formatDiagnostic(diagnostic, host)),
  ]
}

/** The names that an editor offers where `text` has a `‸`, if `text` were the file at the absolute path `file`. */
export function completions(file, text, options = {}) {
  const settings = compilerOptions(options)
  const read = name => name === file ? text.replace('‸', '') : ts.sys.readFile(name)
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => settings,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: name => read(name) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(name)),
  })
  return service.getCompletionsAtPosition(file, text.indexOf('‸'), {})?.entries.map(entry => entry.name) ?? []
}
