import type { UnheadPluginOptions } from 'unhead/build'
import { Unhead as createFactory } from './index'

export type { UnheadPluginOptions as VitePluginOptions }

/** The build plugin as a list of Vite plugins, for an app with no adapter. */
export function Unhead(options?: UnheadPluginOptions): { name: string }[] {
  return createFactory(options).vite()
}
