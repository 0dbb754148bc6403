// Runs the adapter contract on the oldest version of each framework that an adapter's manifest allows.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { packages } from '../../scripts/packages.js'
import { root } from '../support/sources.js'
import { install, run, useFolder } from './folder.js'

/** For each adapter, the peer whose range decides, and the packages that go with its version. */
const FRAMEWORKS = {
  react: ['react', 'react-dom'],
  vue: ['vue'],
  svelte: ['svelte'],
  angular: ['core', 'common', 'compiler', 'platform-browser', 'platform-server', 'router'].map(name => `@angular/${name}`),
}

/** Leaves out the cases for what an old version lacks. */
const without = names => ['-t', `^(?!.*(?:${names}))`]
const contract = adapter => ['tests/contract', '--config', `vitest.${adapter}.config.js`, 'contract.test.js']

/** Each run's folder, then Vitest's arguments. */
const RUNS = {
  react: [contract('react')],
  // The order in which Vue ends a component has changed, and transitions show it.
  vue: [contract('vue'), ['packages/vue', 'navigation.test.js', ...without('hydration strategy')]],
  // `await` in markup came with Svelte 5.39.
  svelte: [[...contract('svelte'), ...without('the await of|awaits end|lazily')]],
  angular: [contract('angular'), ['packages/angular', 'router.test.js']],
}

const oldest = adapter => /\d+\.\d+\.\d+/.exec(packages.find(({ folder }) => folder === adapter).manifest.peerDependencies[FRAMEWORKS[adapter][0]])[0]

const folder = useFolder()
const copy = join(folder, 'copy')

beforeAll(async () => {
  // The copy finds the frameworks in its own node_modules, and the tools in ours, one folder up.
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
  mkdirSync(copy)
  for (const path of ['packages', 'scripts', 'tests/contract', 'tests/core', 'tests/support', 'tsconfig.base.json'])
    cpSync(join(root, path), join(copy, path), { recursive: true, filter: file => !['dist', 'node_modules'].includes(basename(file)) })
  const dependencies = Object.entries(FRAMEWORKS).flatMap(([adapter, names]) => names.map(name => [name, oldest(adapter)]))
  await install(copy, { dependencies: Object.fromEntries(dependencies) })
})

test.for(Object.keys(FRAMEWORKS).map(adapter => [adapter, oldest(adapter)]))('the contract holds on %s %s', async ([adapter]) => {
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  for (const [path, ...args] of RUNS[adapter])
    expect(await run(join(copy, path), process.execPath, vitest, 'run', ...args)).toMatch(/\d+ passed/)
})
