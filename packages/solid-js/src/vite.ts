import { loadBuildPlugin, type UnheadPluginOptions } from 'unhead/build'

export type { UnheadPluginOptions as UnheadSolidViteOptions }

/** The build plugin, as a list of Vite plugins. It needs `@unhead/bundler`. */
export function Unhead(options?: UnheadPluginOptions): { name: string }[] {
  return loadBuildPlugin(import.meta.url, options).vite()
}
