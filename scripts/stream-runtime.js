// Writes the streaming runtime as minified text, which the server puts into a page. A test checks that it is current.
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

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const literal = (await buildRuntime()).replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')
  writeFileSync(`${folder}code.ts`, `// Written by \`node scripts/stream-runtime.js\` from install.ts. Do not edit.

/** The text of a function that takes the stream key and installs the runtime. */
export const RUNTIME: string = '${literal}'
`)
}
