import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { bundle } from '../../../tests/support/bundle.js'
import { serve } from '../../../tests/support/serve.js'

/** A well-made page, with `head` on line 6 and `body` on line 8. */
export function page(title, head = '', body = '') {
  return `<!doctype html>
<html lang="en"><head>
<meta charset="utf-8">
<title>${title}</title>
<meta name="description" content="About ${title.replaceAll('"', '&quot;')}">
${head}
</head><body>
${body}
</body></html>`
}

export const html = (body, headers) => response => response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(body)
export const redirect = location => response => response.writeHead(302, { location }).end()

/** Serves routes by path, and notes the path and the headers of each request. */
export async function host(routes) {
  const requests = []
  const headers = []
  const { url, close } = await serve((request, response) => {
    requests.push(request.url)
    headers.push(request.headers)
    if (routes[request.url]) routes[request.url](response)
    else response.writeHead(404).end()
  })
  onTestFinished(close)
  return { url, requests, headers }
}

/** Builds the command from the sources. The result writes files to a new folder, and runs the command there. */
export function useCommand() {
  const scratch = mkdtempSync(join(tmpdir(), 'unhead-cli-'))
  const program = join(scratch, 'unhead.mjs')
  beforeAll(async () => writeFileSync(program, await bundle(`import '../src/main'`, { platform: 'node', resolveDir: import.meta.dirname })))
  afterAll(() => rmSync(scratch, { recursive: true }))

  return (files = {}) => {
    const folder = mkdtempSync(join(scratch, 'site-'))
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), content)
    }
    const run = (args, env = {}) => new Promise((resolve) => {
      execFile(process.execPath, [program, ...args], { cwd: folder, env }, (error, stdout, stderr) => resolve({ status: error ? error.code : 0, stdout, stderr }))
    })
    async function check(...args) {
      const { status, stdout, stderr } = await run(['check', '--json', ...args])
      const result = JSON.parse(stdout)
      return { ...result, status, stderr, found: result.pages.flatMap(({ source, findings }) => findings.map(({ id, line }) => `${source}:${line} ${id}`)) }
    }
    return { folder, run, check }
  }
}
