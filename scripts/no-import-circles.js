// An ESLint rule against import circles. The published rules pass over `import type`, which this one follows too.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

const cache = new Map()

/** The relative imports in a file's text: each one's file, and the offset of its path in the text. */
function parseImports(file, text) {
  return ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith('.')).flatMap(({ fileName, pos }) => {
    const base = resolve(dirname(file), fileName.replace(/\.[jt]s$/, ''))
    const target = [`${base}.ts`, resolve(base, 'index.ts')].find(existsSync)
    return target ? { target, pos } : []
  })
}

function importsOf(file) {
  const { mtimeMs } = statSync(file)
  if (cache.get(file)?.mtimeMs !== mtimeMs) cache.set(file, { mtimeMs, imports: parseImports(file, readFileSync(file, 'utf8')) })
  return cache.get(file).imports
}

/** The shortest chain of imports that leads from one file to another, if there is one. */
function findChain(from, to) {
  const chains = new Map([[from, [from]]])
  for (const [file, chain] of chains) {
    if (file === to) return chain
    for (const { target } of importsOf(file)) if (!chains.has(target)) chains.set(target, [...chain, target])
  }
}

export const noImportCircles = {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, pos } of parseImports(filename, sourceCode.text)) {
        const chain = findChain(target, filename)?.map(file => relative(dirname(filename), file))
        if (chain) report({ loc: sourceCode.getLocFromIndex(pos), message: `This import leads back here: ${chain.join(' → ')}.` })
      }
    },
  }),
}
