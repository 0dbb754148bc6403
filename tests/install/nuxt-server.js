import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, renameSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { cleanEnvironment, run } from './folder.js'

/** Arguments for Node that keep a process off the network. */
export const LOOPBACK_ONLY = ['--import', new URL('loopback-only.js', import.meta.url).href]

/** Nitro takes port 0 for no port. */
async function findPort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/** Builds a Nuxt app with one `$env` of its configuration. Gives the output's folder, which later builds leave alone. */
export async function buildNuxt(folder, envName = 'production') {
  await run(folder, process.execPath, ...LOOPBACK_ONLY, 'node_modules/nuxt/bin/nuxt.mjs', 'build', '--envName', envName)
  const output = join(mkdtempSync(join(folder, '.built-')), 'output')
  renameSync(join(folder, '.output'), output)
  return output
}

/** Serves a built Nuxt app on loopback. */
export async function startNuxt(output) {
  const port = await findPort()
  const url = `http://127.0.0.1:${port}`
  const server = spawn(process.execPath, [...LOOPBACK_ONLY, 'server/index.mjs'], { cwd: output, env: { ...cleanEnvironment, HOST: '127.0.0.1', PORT: port }, stdio: ['ignore', 'pipe', 'inherit'] })
  await new Promise((resolve, reject) => {
    server.stdout.on('data', text => `${text}`.includes('Listening') && resolve())
    server.on('exit', code => reject(new Error(`The server ended with code ${code}.`)))
  })
  return { url, close: () => void server.kill('SIGKILL') }
}
