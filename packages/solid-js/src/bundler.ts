import { loadBuildPlugin, type UnheadBundlerFactory, type UnheadPluginOptions } from 'unhead/build'

export type { UnheadPluginOptions as UnheadSolidOptions }

/** The build plugin for `.vite()`, `.webpack()`, `.rspack()` or `.rollup()`. It needs `@unhead/bundler`. */
export function Unhead(options?: UnheadPluginOptions): UnheadBundlerFactory {
  return loadBuildPlugin(import.meta.url, options)
}
