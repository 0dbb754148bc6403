import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { packages } from '../../scripts/packages.js'
import { root } from '../support/sources.js'
import { install, pack, run, useFolder } from './folder.js'
import { expectEveryPackageToWork, frameworks } from './project.js'

const folder = useFolder()
let tarballs
beforeAll(async () => void (tarballs = await pack(folder)))

test('the tarballs install in an empty folder, and every package renders on Node 20', async () => {
  await install(folder, { dependencies: { ...tarballs, ...frameworks, node: '20.20.2' }, allowScripts: { node: true } })
  expect(await expectEveryPackageToWork(folder, join(folder, 'node_modules/.bin/node'))).toBe('20.20.2')
})

test.for(packages.map(({ manifest, entries }) => [manifest.name, entries.length]))('publint and are-the-types-wrong accept %s', async ([name, entries]) => {
  expect(await run(root, 'npx', 'publint', 'run', tarballs[name], '--strict')).toContain('All good!')
  // The CLI has nothing to import, and so no types.
  if (entries) expect(JSON.parse(await run(root, 'npx', 'attw', tarballs[name], '--profile', 'esm-only', '--no-definitely-typed', '--format', 'json')).analysis.types.kind).toBe('included')
})
