import type { TransformOptions, UnheadPluginOptions } from 'unhead/build'
import type { Transform } from './run'
import { addSources } from './transforms/add-sources'
import { addValidation } from './transforms/add-validation'
import { useLazyHead } from './transforms/lazy-head'
import { minifyInlineCode } from './transforms/minify'
import { nameComponents } from './transforms/name-components'
import { noteCalls } from './transforms/note-calls'
import { expandSeoMeta } from './transforms/seo-meta'
import { dropServerCalls } from './transforms/treeshake'

/** What a module is being compiled for. */
export interface Target {
  /** Rollup does not say. */
  side: 'client' | 'server' | undefined
  isBuild: boolean
  isDevelopment: boolean
  /** Whether the devtools panel runs beside it. */
  hasPanel?: boolean
}

const KNOWN: Record<keyof UnheadPluginOptions | '_framework', true> = {
  _framework: true,
  devtools: true,
  filter: true,
  lazyHead: true,
  lazyHeadPreload: true,
  minify: true,
  serverOnlyCrawlerTags: true,
  sourcemap: true,
  streaming: true,
  transformInlineScripts: true,
  transformSeoMeta: true,
  treeshake: true,
  validate: true,
}

/** Warns about each option that the plugin does not have. */
export function checkOptions(options: UnheadPluginOptions): void {
  for (const name of Object.keys(options))
    if (!Object.hasOwn(KNOWN, name)) console.warn(`[unhead] The build plugin has no option "${name}". Check its spelling.`)
}

function settingsOf<Settings extends object>(option: boolean | Settings | undefined): Partial<Settings> | undefined {
  return option === true ? {} : option || undefined
}

/** Whether a dev server shows the panel. Vitest runs one in the mode `test`, where a button would be in the way. */
export function showsPanel({ devtools = true }: UnheadPluginOptions, mode: string): boolean {
  return !!devtools && Object(devtools).enabled !== false && mode !== 'test'
}

/** The transforms that the options ask for, in the order in which they run. */
export function chooseTransforms(options: UnheadPluginOptions, { side, isBuild, isDevelopment, hasPanel }: Target): Transform[] {
  const treeshake = settingsOf(options.treeshake)
  const seoMeta = settingsOf(options.transformSeoMeta ?? true)
  const minify = settingsOf(options.minify)
  const validates = options.validate !== false && isDevelopment
  const transforms: Transform[] = []
  const add = (edit: Transform['edit'], own: TransformOptions = {}): void => void transforms.push({
    edit,
    include: [options, own].flatMap(({ filter }) => filter?.include ?? []),
    exclude: [options, own].flatMap(({ filter }) => filter?.exclude ?? []),
    sourcemap: own.sourcemap ?? options.sourcemap ?? true,
  })

  if (options.lazyHead && isBuild && side !== 'server') add(useLazyHead)
  if (treeshake && treeshake.enabled !== false && side === 'client') add(dropServerCalls, treeshake)
  if (seoMeta && isBuild) add(module => expandSeoMeta(module, seoMeta), seoMeta)
  if (minify && isBuild) add(module => minifyInlineCode(module, minify), minify)
  if (validates || hasPanel) {
    add(addSources)
    add(nameComponents)
  }
  if (validates) add(addValidation)
  if (hasPanel) add(noteCalls)
  return transforms
}
