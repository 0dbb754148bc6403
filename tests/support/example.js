import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { root } from './sources.js'

/** Runs npm in a process group of its own, because npm does not pass a signal on to the server that it starts. */
function runNpm(name, args) {
  // Vitest's NODE_ENV would give a build that no user gets.
  const { NODE_ENV, ...env } = process.env
  const child = spawn('npm', args, { cwd: join(root, 'examples', name), env: { ...env, PORT: '0' }, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', chunk => printed += chunk)
  let running = true
  const closed = once(child, 'close').then(([status]) => status).finally(() => running = false)
  return {
    child,
    closed,
    output: () => stripVTControlCharacters(printed),
    async stop() {
      try {
        if (running) process.kill(-child.pid, 'SIGKILL')
      }
      catch (error) {
        if (error.code !== 'ESRCH') throw error
      }
      await closed
    },
  }
}

/** Runs the built `unhead check` on a site's home page and the pages that it links to. */
async function checkSite(url) {
  const home = await (await fetch(url)).text()
  const paths = new Set(['/', ...[...home.matchAll(/<a\s[^>]*?href="(\/[^"]*)"/g)].map(([, path]) => path)])
  const args = [join(root, 'packages/cli/bin/unhead.js'), 'check', '--timeout', '50', ...[...paths].map(path => url + path)]
  return new Promise(resolve => execFile(process.execPath, args, (error, stdout) => resolve({ failure: error?.message, stdout: stripVTControlCharacters(stdout) })))
}

/**
 * Builds and serves `examples/<name>` for the tests of a suite, against the built packages. The example has
 * `npm start`, which honours `PORT` and prints its `http://127.0.0.1:…` address, and may have `npm run build`.
 * In a test, the result has that address as `url`, and `output()` gives what the server has printed.
 * It also adds the test that every example passes: `unhead check` finds nothing in it.
 */
export function useExample(name) {
  const example = {}
  let task
  beforeAll(async () => {
    task = runNpm(name, ['run', 'build', '--if-present'])
    if (await task.closed !== 0) throw new Error(`The ${name} example did not build:\n${task.output()}`)

    const { child, closed, output } = task = runNpm(name, ['start'])
    example.output = output
    example.url = await new Promise((resolve, reject) => {
      child.stdout.on('data', () => {
        const [url] = /http:\/\/127\.0\.0\.1:[1-9]\d*(?=\D)/.exec(output()) ?? []
        if (url) resolve(url)
      })
      closed.then(() => reject(new Error(`The ${name} example ended without printing its address:\n${output()}`)), reject)
    })
  })
  afterAll(() => task?.stop())
  test('unhead check finds nothing in its pages', async () => {
    expect(await checkSite(example.url)).toEqual({ failure: undefined, stdout: expect.stringMatching(/^Checked \d+ pages: no warnings\.\n$/) })
  })
  return example
}
