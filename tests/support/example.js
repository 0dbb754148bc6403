import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, beforeAll } from 'vitest'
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

/**
 * Builds and serves `examples/<name>` for the tests of a suite, against the built packages. The example has
 * `npm start`, which honours `PORT` and prints its `http://127.0.0.1:…` address, and may have `npm run build`.
 * In a test, the result has that address as `url`, and `output()` gives what the server has printed.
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
  return example
}
