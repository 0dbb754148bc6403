import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { buildSync } from 'esbuild'

/** The source file behind a subpath of a package: `./server` is `src/server.ts` or `src/server/index.ts`. */
export function sourceOf(folder, subpath) {
  return [`${subpath}.ts`, `${subpath}/index.ts`].map(file => join(folder, 'src', file)).find(existsSync)
}

/**
 * The tsup options for one file from each source file. An app's bundler splits its chunks by file, so a file that held
 * several of ours would bring the lazy head's engine into the first load.
 */
function fileByFile(entries) {
  const { metafile } = buildSync({ entryPoints: Object.values(entries), bundle: true, packages: 'external', format: 'esm', outdir: 'dist', write: false, metafile: true, tsconfigRaw: {} })
  const names = new Map(Object.keys(metafile.inputs).map(file => [resolve(file), file.replace(/^src\/|\.[jt]s$/g, '')]))
  for (const [name, file] of Object.entries(entries)) names.set(resolve(file), name)
  const keepImports = bundler => bundler.onResolve({ filter: /^\./ }, ({ path, importer, resolveDir }) => {
    const name = ['', '.ts', '.js', '/index.ts'].map(end => names.get(resolve(resolveDir, path + end))).find(Boolean)
    const target = importer && name && relative(dirname(names.get(importer)), name).replaceAll('\\', '/')
    return target ? { path: `${target.startsWith('..') ? '' : './'}${target}.js`, external: true } : undefined
  })
  return {
    entry: Object.fromEntries([...names].map(([file, name]) => [name, relative('.', file)])),
    esbuildPlugins: [{ name: 'keep-imports', setup: keepImports }],
    splitting: false,
    dts: { entry: entries },
  }
}

/** The tsup options of the package in the working directory: each of its `exports`, and the files that they import. */
export function buildConfig(options) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const names = Object.keys(exports).filter(name => !name.endsWith('.json')).map(name => name.slice(2) || 'index')
  return {
    ...options?.entry ? { dts: true } : fileByFile(Object.fromEntries(names.map(name => [name, sourceOf('.', name)]))),
    format: 'esm',
    target: 'es2022',
    // Leaves `process.env.NODE_ENV` for the application's bundler to replace.
    platform: 'neutral',
    tsconfig: 'tsconfig.json',
    clean: true,
    silent: true,
    ...options,
  }
}
