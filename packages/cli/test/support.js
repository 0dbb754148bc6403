import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { bundle } from '../../../tests/support/bundle.js'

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
