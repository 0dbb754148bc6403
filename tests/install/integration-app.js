import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, inject, vi } from 'vitest'
import { serve } from '../support/serve.js'
import { cleanEnvironment, install, useFolder } from './folder.js'

const APPS = join(import.meta.dirname, 'apps')
const NO_TELEMETRY = { DO_NOT_TRACK: '1', NEXT_TELEMETRY_DISABLED: '1', NG_CLI_ANALYTICS: 'false' }

/** A copy of an app outside the checkout. Those of its dependencies that are ours come from the tarballs. */
export function useInstalledApp({ app, overlay, dependencies }) {
  const folder = useFolder()
  beforeAll(async () => {
    cpSync(join(APPS, app), folder, { recursive: true })
    cpSync(join(APPS, 'heads.js'), join(folder, 'heads.js'))
    if (overlay) cpSync(join(APPS, app, overlay), folder, { recursive: true })
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const wanted = Object.entries({ ...manifest.dependencies, ...dependencies })
    await install(folder, { ...manifest, dependencies: Object.fromEntries(wanted.map(([name, version]) => [name, inject('tarballs')[name] ?? version])) })
  })
  return folder
}

/** Runs a script of the app in a process group of its own, because npm does not pass a signal on. */
function runScript(cwd, script, environment) {
  const child = spawn('npm', ['run', script], { cwd, env: { ...cleanEnvironment, ...NO_TELEMETRY, ...environment }, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const task = { output: '', isRunning: true }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', chunk => task.output += chunk)
  task.closed = once(child, 'close').then(([status]) => status).finally(() => task.isRunning = false)
  task.stop = async () => {
    if (task.isRunning) process.kill(-child.pid, 'SIGKILL')
    await task.closed
  }
  return task
}

async function freePort() {
  const server = await serve(() => {})
  await server.close()
  return new URL(server.url).port
}

/**
 * Builds and starts an app, beside the server that its `load(name)` asks. The result has `url`, `folder`, `environment`
 * and `output()`. `hold(name)` keeps the answer back until the function that it returns is called;
 * `asked(name)` waits for the question.
 */
export function useApp(folder, environment) {
  const held = new Map()
  let task
  let data
  const app = {
    folder,
    environment,
    output: () => task.output,
    hold(name) {
      held.set(name, { answer: Promise.withResolvers(), question: Promise.withResolvers() })
      return held.get(name).answer.resolve
    },
    asked: name => held.get(name).question.promise,
  }

  beforeAll(async () => {
    data = await serve(async (request, response) => {
      const name = request.url.slice(1)
      held.get(name)?.question.resolve()
      await held.get(name)?.answer.promise
      response.end(name)
    })
    task = runScript(folder, 'build', { ...environment, DATA_URL: data.url })
    if (await task.closed !== 0) throw new Error(`The app did not build:\n${task.output}`)

    const port = await freePort()
    app.url = `http://127.0.0.1:${port}`
    task = runScript(folder, 'start', { ...environment, DATA_URL: data.url, NODE_ENV: 'production', HOST: '127.0.0.1', PORT: port })
    await vi.waitUntil(() => {
      if (!task.isRunning) throw new Error(`The app has ended:\n${task.output}`)
      return fetch(app.url, { headers: { connection: 'close' } }).then(response => response.arrayBuffer(), () => false)
    }, { timeout: 120_000, interval: 100 })
  })
  afterEach(() => {
    for (const { answer } of held.values()) answer.resolve()
    held.clear()
  })
  afterAll(() => Promise.all([task?.stop(), data?.close()]))
  return app
}
