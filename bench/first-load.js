import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { Unhead } from '@unhead/bundler'
import { build } from 'vite'

/** The apps in first-load/, each with the bytes that the tests allow. Each hydrates, and has one `useHead` and one `useSeoMeta`. */
export const apps = [
  { name: 'Vue', file: 'vue.js', budget: 2_000 },
  { name: 'React', file: 'react.js', budget: 2_000 },
  { name: 'Svelte', file: 'svelte.js', budget: 2_500 },
  { name: 'Solid', file: 'solid.js', budget: 2_500 },
  { name: 'Angular', file: 'angular.js', budget: 2_500 },
]

const FRAMEWORK = /^(?:vue|react|react-dom|solid-js|svelte|@angular)(?:\/|$)/

const sizeOf = chunks => [...chunks].reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0)

/** Builds an app with Vite and `lazyHead`. Gives the gzipped bytes of its entry chunk with its static imports, and of the rest. */
export async function weighFirstLoad({ file }) {
  const root = join(import.meta.dirname, 'first-load')
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    // Vite would keep the NODE_ENV of a test run.
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [Unhead({ lazyHead: true }).vite()],
    build: { write: false, rolldownOptions: { input: join(root, file), external: FRAMEWORK } },
  })
  const first = new Set(output.filter(chunk => chunk.isEntry))
  for (const { imports } of first) for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk)
  return { first: sizeOf(first), later: sizeOf(output.filter(chunk => !first.has(chunk))), code: [...first].map(chunk => chunk.code).join('\n') }
}
