import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const path = name => fileURLToPath(new URL(name, import.meta.url))

/** Bundles the devtools panel, with the parts of the core that it uses, into the one file that the dev server sends. */
export default async function buildPanel() {
  await build({
    entryPoints: [path('src/panel/index.ts')],
    outfile: path('dist/panel.js'),
    // Its paths lead to the core's sources.
    tsconfig: path('../../tsconfig.json'),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minifyWhitespace: true,
    // The app's own copy of the core has given its warnings.
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
}
