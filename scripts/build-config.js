import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The source file behind a subpath of a package: `./server` is `src/server.ts` or `src/server/index.ts`. */
export function sourceOf(folder, subpath) {
  return [`${subpath}.ts`, `${subpath}/index.ts`].map(file => join(folder, 'src', file)).find(existsSync)
}

/** The tsup options of the package in the working directory: one entry for each of its `exports`. */
export function buildConfig(options) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const names = Object.keys(exports).filter(name => !name.endsWith('.json')).map(name => name.slice(2) || 'index')
  return {
    entry: Object.fromEntries(names.map(name => [name, sourceOf('.', name)])),
    format: 'esm',
    target: 'es2022',
    // Leaves `process.env.NODE_ENV` for the application's bundler to replace.
    platform: 'neutral',
    tsconfig: 'tsconfig.json',
    // Drops the bare imports of shared chunks, which bundlers warn about in a package without side effects.
    treeshake: { moduleSideEffects: false },
    dts: true,
    clean: true,
    silent: true,
    ...options,
  }
}
