import { readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { explainError } from '../errors'
import type { Results, Source } from '../types'
import { isUrl } from './address'

const PAGE = /\.(?:html?|xhtml)$/i

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  }
  catch {
    // Reading it will say what is wrong.
    return false
  }
}

/** The path with its links resolved, by which a file that is reached twice is known. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  }
  catch {
    return resolve(path)
  }
}

function commonFolder(files: string[]): string {
  let folder = dirname(resolve(files[0] ?? '.'))
  for (const file of files) {
    while (!resolve(file).startsWith(join(folder, sep)) && folder !== dirname(folder)) folder = dirname(folder)
  }
  return folder
}

/** The pages behind the command's arguments, each once, in a fixed order. */
export function findSources(inputs: string[], errors: Results['errors']): Source[] {
  const sources = new Map<string, Source>()
  const walked = new Map<string, boolean>()
  const add = (key: string, source: Source): void => void (sources.has(key) || sources.set(key, source))

  /** Returns whether it met a page or an error. */
  function walk(path: string, folder: string): boolean {
    const key = realPath(path)
    if (walked.has(key)) return walked.get(key)!
    walked.set(key, false)
    try {
      // Links come last, so that a page is known by its own name.
      const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => +a.isSymbolicLink() - +b.isSymbolicLink() || (a.name < b.name ? -1 : 1))
      for (const entry of entries.filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))) {
        const name = join(path, entry.name)
        if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(name))) {
          if (walk(name, folder)) walked.set(key, true)
        }
        else if (PAGE.test(name)) {
          add(entry.isSymbolicLink() ? realPath(name) : join(key, entry.name), { name, folder, found: true })
          walked.set(key, true)
        }
      }
    }
    catch (error) {
      errors.push({ source: path, message: explainError(error) })
      walked.set(key, true)
    }
    return walked.get(key)!
  }

  const shared = commonFolder(inputs.filter(input => !isUrl(input) && !isFolder(input)))
  for (const name of inputs) {
    if (isUrl(name)) add(name, { name })
    else if (!isFolder(name)) add(realPath(name), { name, folder: shared })
    else if (!walk(name, resolve(name))) errors.push({ source: name, message: 'The folder holds no .html file. Build the site first, or name its output folder.' })
  }
  return [...sources.values()]
}
