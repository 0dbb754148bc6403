import type { UnheadBundlerFactory, UnheadPluginOptions } from './options'

/** What `@unhead/bundler` exports. */
interface Bundler {
  Unhead: (options: UnheadPluginOptions) => UnheadBundlerFactory
}

const NEEDS_PACKAGE = ['lazyHead', 'transformSeoMeta', 'treeshake', 'minify', 'validate', 'devtools'] as const

function findBundler(adapterUrl: string): Bundler | undefined {
  // `require`, because a config needs its plugins at once. Older versions of Node cannot run the package.
  const require = process.getBuiltinModule?.('node:module').createRequire(adapterUrl)
  if (!require) return
  const read = (name: string): unknown => require(name)
  try {
    // The registry has another package of this name.
    if ((read('@unhead/bundler/package.json') as { version: string }).version !== (read('unhead/package.json') as { version: string }).version) return
  }
  catch {
    return
  }
  return read('@unhead/bundler') as Bundler
}

/** The plugins of `@unhead/bundler` if the adapter at `adapterUrl` can find that package, or else none. */
export function loadBuildPlugin(adapterUrl: string, options: UnheadPluginOptions = {}): UnheadBundlerFactory {
  const bundler = findBundler(adapterUrl)
  if (bundler) return bundler.Unhead(options)
  const wanted = NEEDS_PACKAGE.filter(name => options[name])
  if (wanted.length) {
    console.warn(`[unhead] The build goes on without ${wanted.join(', ')}, because @unhead/bundler is not installed in the version of unhead. `
      + 'Install its tarball beside the others: npm install --save-dev ./unhead-bundler-3.900.0.tgz')
  }
  return { vite: () => [], rollup: () => [], webpack: () => [], rspack: () => [] }
}
