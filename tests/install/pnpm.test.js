import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { root } from '../support/sources.js'
import { install, pack, run, useFolder } from './folder.js'
import { buildNuxt, startNuxt } from './nuxt-server.js'
import { expectEveryPackageToWork, frameworks } from './project.js'

const [tools, project, app] = [useFolder(), useFolder(), useFolder()]
const pnpm = join(tools, 'node_modules/.bin/pnpm')

/** Writes the `pnpm-workspace.yaml` that a page of the docs shows. */
function writeWorkspace(folder, page) {
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), /```yaml\n(.*?)```/s.exec(readFileSync(join(root, page), 'utf8'))[1])
}

beforeAll(() => install(tools, { dependencies: { pnpm: '12.30.1' }, allowScripts: { pnpm: true } }))

test('pnpm installs the tarballs as the README says, and every package renders', async () => {
  const tarballs = await pack(project)
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies: frameworks }))
  writeWorkspace(project, 'README.md')
  await run(project, pnpm, 'add', ...Object.values(tarballs))
  await expectEveryPackageToWork(project, process.execPath, [pnpm, 'exec', 'unhead'])
})

test('pnpm installs a Nuxt app as docs/nuxt.md says, and it runs on our packages alone', async () => {
  cpSync(new URL('nuxt', import.meta.url), app, { recursive: true })
  await pack(join(app, 'vendor'))
  // Nuxt's dependencies are then the latest that it allows, as in a new app.
  rmSync(join(app, 'package-lock.json'))
  const { overrides: _forNpm, ...manifest } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'))
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest))
  writeWorkspace(app, 'docs/nuxt.md')
  await run(app, pnpm, 'install', '--ignore-scripts')
  const copies = readdirSync(join(app, 'node_modules/.pnpm')).filter(name => name.includes('unhead')).map(name => name.replace(/@file\+.*/, ''))
  expect([...new Set(copies)].sort()).toEqual(['@unhead+bundler', '@unhead+vue', 'unhead'])

  const { url, close } = await startNuxt(await buildNuxt(app))
  onTestFinished(close)
  const html = await (await fetch(url)).text()
  expect(html).toContain('<title>Home · Shop</title>')
  expect(html).toContain('data-server="ours"')
})
