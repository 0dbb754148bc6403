import { readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'

/** An import of one of our entry points. */
export interface EntryPoint {
  /** `unhead`, or the name of a package without its scope, such as `vue`. */
  name: string
  /** Such as `stream/client`, and empty for the main entry point. */
  subpath: string
  /** Spells the import of another entry point of the same package. */
  sibling: (subpath: string) => string
}

/** The import that gives `panel/index.ts` to a page of the dev server. */
export const PANEL = 'virtual:unhead-devtools'

/** An install from git has the other packages as subpaths of `unhead`. */
const SPECIFIER = /^(@?unhead\/(angular|react|schema-org|solid-js|svelte|vue)|unhead)(?:\/(.+))?$/

const names = new Map<string, string | undefined>()

function readName(folder: string): string | undefined {
  try {
    return /^(?:@unhead\/(?=.)|(?=(?:unhead|zhead)$))(.+)/.exec(JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).name)?.[1]
  }
  catch {
    return undefined
  }
}

/** The name of our package that a file is a part of, wherever that is installed or linked. */
export function packageOf(file: string): string | undefined {
  const folder = /^(.*)[/\\](?:dist|src)[/\\]/.exec(file)?.[1]
  if (!folder) return
  if (!names.has(folder)) names.set(folder, readName(folder))
  return names.get(folder)
}

/** The entry point that an import names, by package name or, as Nuxt does, by its file. */
export function findEntryPoint(specifier: string): EntryPoint | undefined {
  const [, prefix, name = 'unhead', subpath = ''] = SPECIFIER.exec(specifier) ?? []
  if (prefix) return { name, subpath, sibling: other => `${prefix}/${other}` }
  const [, folder, file] = /^(.*[/\\]dist[/\\])(.+)\.js$/.exec(specifier) ?? []
  const owner = file && isAbsolute(specifier) && packageOf(specifier)
  if (owner) return { name: owner, subpath: file === 'index' ? '' : file.replaceAll('\\', '/'), sibling: other => `${folder}${other}.js` }
}
