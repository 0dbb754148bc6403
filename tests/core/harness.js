import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bundle } from '../support/bundle.js'

const folder = fileURLToPath(new URL('.', import.meta.url))

/** A file of this folder as a script to evaluate in a page. */
export function scriptOf(file) {
  return bundle(readFileSync(folder + file, 'utf8'), { resolveDir: folder, format: 'iife' })
}
