import type { UnheadBundlerFactory, UnheadPluginOptions } from 'unhead/build'
import { checkOptions } from './options'
import { plugins } from './plugins'

export type { UnheadPluginOptions }

/**
 * The build plugin for each bundler. The adapters export it from `/bundler`.
 * @example
 * export default { plugins: [...Unhead({ lazyHead: true }).rspack()] }
 */
export function Unhead(options: UnheadPluginOptions = {}): UnheadBundlerFactory {
  checkOptions(options)
  return {
    vite: () => [plugins.vite(options)].flat(),
    rollup: () => [plugins.rollup(options)].flat(),
    webpack: () => [plugins.webpack(options)],
    rspack: () => [plugins.rspack(options) as ReturnType<UnheadBundlerFactory['rspack']>[number]],
  }
}
