import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../support/sources.js'

/** Runs CommonJS, as a webpack config is, in a Node of its own. */
function run(cwd, code) {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--no-warnings', '--print', `JSON.stringify(${code})`], { cwd, encoding: 'utf8', env: {} })
  expect(status, stderr).toBe(0)
  return { result: JSON.parse(stdout), stderr }
}

test('each adapter gives the plugins for each bundler', () => {
  const { result, stderr } = run(root, `['vue', 'react', 'solid-js', 'svelte'].map((name) => {
    const factory = require('@unhead/' + name + '/bundler').Unhead({ streaming: true })
    const lists = [require('@unhead/' + name + '/vite').Unhead(), factory.vite(), factory.rollup(), factory.webpack(), factory.rspack()]
    return lists.map(plugins => plugins.map(plugin => plugin.name ?? typeof plugin.apply).join())
  })`)
  expect(result).toEqual(Array(4).fill(['unhead:build,unhead:serve,unhead:devtools', 'unhead:build,unhead:serve,unhead:devtools', 'unhead', 'function', 'function']))
  expect(stderr).toBe('')
})

test('without @unhead/bundler, or with the registry\'s, a build goes on and says what to install', () => {
  const folder = mkdtempSync(join(tmpdir(), 'unhead-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, source] of [['unhead', 'unhead'], ['@unhead/vue', 'vue']])
    for (const part of ['dist', 'package.json']) cpSync(join(root, 'packages', source, part), join(folder, 'node_modules', name, part), { recursive: true })
  const call = options => run(folder, `require('@unhead/vue/vite').Unhead(${options})`)
  const warned = { result: [], stderr: expect.stringMatching(/without lazyHead, minify, because @unhead\/bundler is not installed.*npm install/) }

  expect(call('{ streaming: true, validate: false }')).toEqual({ result: [], stderr: '' })
  expect(call('{ lazyHead: true, minify: {} }')).toEqual(warned)
  mkdirSync(join(folder, 'node_modules/@unhead/bundler'))
  writeFileSync(join(folder, 'node_modules/@unhead/bundler/package.json'), '{ "version": "3.5.5" }')
  expect(call('{ lazyHead: true, minify: {} }')).toEqual(warned)
})
