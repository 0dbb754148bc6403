// Writes the streaming runtime as minified text, which the server puts into a page. Git ignores the result.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const folder = fileURLToPath(new URL('../packages/unhead/src/stream/runtime/', import.meta.url))

/** The text of a function that takes the stream key and installs the runtime. */
export async function buildRuntime() {
  const { outputFiles } = await build({
    stdin: { contents: `import { install } from './install'; install(streamKey)`, resolveDir: folder },
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    target: 'es2022',
  })
  const code = outputFiles[0].text.trim()
  if (/<\/?script|<!--/i.test(code)) throw new Error('The runtime holds text that an inline script cannot.')
  return `streamKey=>{${code}}`
}

/** Writes the module that `code.d.ts` declares. */
export async function writeRuntime() {
  writeFileSync(`${folder}code.js`, `export const RUNTIME = ${JSON.stringify(await buildRuntime())}\n`)
}
