import { execFile } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, inject } from 'vitest'
import { root } from '../support/sources.js'

/** The versions that the rest of the suite tests on. */
export const { devDependencies: versions } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** The environment without what npm and Vitest have added about this repository. */
export const cleanEnvironment = Object.fromEntries(Object.entries(process.env)
  .filter(([name]) => !/^(?:NODE_ENV|TEST|VITEST.*|npm_(?:package|lifecycle)_.*|npm_config_(?:local_prefix|allow_scripts))$/.test(name)))

/** Runs a command, and gives what it printed. A failure has that text in its message. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: cleanEnvironment, maxBuffer: 2 ** 26 })).stdout
  }
  catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** An empty folder outside the checkout, removed after the file's tests. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'unhead-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Copies the tarballs of the built packages into a folder, and gives the path of each by package name. */
export async function pack(folder) {
  mkdirSync(folder, { recursive: true })
  return Object.fromEntries(Object.entries(inject('tarballs')).map(([name, path]) => {
    copyFileSync(path, join(folder, basename(path)))
    return [name, join(folder, basename(path))]
  }))
}

/** Writes a package.json with these fields, and installs it. */
export function install(folder, manifest) {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', ...manifest }))
  return run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline')
}
