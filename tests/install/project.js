import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { run, versions } from './folder.js'

const FRAMEWORKS = /^(?:@angular\/.*|eslint|react|react-dom|rxjs|solid-js|svelte|vue)$/

/** What a project needs beside our packages to run `program.js`. */
export const frameworks = Object.fromEntries(Object.entries(versions).filter(([name]) => FRAMEWORKS.test(name)))

/** Renders a head through every package installed in `folder`, checks a page with the CLI, and gives the Node version. */
export async function expectEveryPackageToWork(folder, node, cli = [node, 'node_modules/.bin/unhead']) {
  copyFileSync(new URL('program.js', import.meta.url), join(folder, 'program.js'))
  const result = JSON.parse(await run(folder, node, 'program.js'))
  expect(result.titles).toEqual(['unhead', 'vue', 'react', 'solid', 'svelte', 'angular', 'zhead', 'schema-org'])
  expect(result.code).toContain('"og:title"')
  expect(result.fixed).toBe('useSeoMeta({ ogTitle: title })')

  writeFileSync(join(folder, 'page.html'), '<!doctype html><meta charset="utf-8"><p>No title')
  await expect(run(folder, ...cli, 'check', 'page.html')).rejects.toThrow('missing-title')
  return result.node
}
