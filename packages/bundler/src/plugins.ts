import type { EncodedSourceMap } from '@jridgewell/trace-mapping'
import type { UnheadPluginOptions } from 'unhead/build'
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import { chooseTransforms, showsPanel, type Target } from './options'
import { importEnginePlainly } from './plain-import'
import { preloadEngine } from './preload'
import { MENTIONS_HEAD, readsFile, runTransforms } from './run'
import { servePanel } from './serve-panel'

/** The part of a webpack or Rspack compiler that tells what it builds. */
interface Compiler {
  context: string
  platform?: { browser?: boolean | null, webworker?: boolean | null }
  options: { mode?: string }
}

// Every plugin runs after the framework's compiler, so that one JavaScript parser serves all kinds of file.

function forVite(options: UnheadPluginOptions, command: 'build' | 'serve'): UnpluginOptions {
  const isBuild = command === 'build'
  let root = ''
  let cacheDir = ''
  let isPanelOn = false
  return {
    name: `unhead:${command}`,
    enforce: 'post',
    vite: {
      apply: command,
      configResolved(config) {
        root = config.root
        cacheDir = config.cacheDir
        isPanelOn = !isBuild && showsPanel(options, config.mode)
      },
      transform: {
        // A build waits for auto-imports too. The dev server would have rewritten the imports by then.
        order: isBuild ? 'post' : undefined,
        filter: { code: MENTIONS_HEAD },
        handler(code, id, settings) {
          const side = settings?.ssr ? 'server' : 'client'
          // A pre-bundled dependency may hold our own code, and is no place to send an editor.
          const hasPanel = isPanelOn && side === 'client' && !id.startsWith(`${cacheDir}/`)
          const transforms = chooseTransforms(options, { side, isBuild, isDevelopment: !isBuild, hasPanel })
          return runTransforms(transforms, { code, id, root, inputMap: () => this.getCombinedSourcemap() as EncodedSourceMap, warn: text => this.warn(text) })
        },
      },
    },
  }
}

function forRollup(options: UnheadPluginOptions): UnpluginOptions {
  const transforms = chooseTransforms(options, { side: undefined, isBuild: true, isDevelopment: false })
  return {
    name: 'unhead',
    rollup: {
      transform: {
        order: 'post',
        handler(code, id) {
          return runTransforms(transforms, { code, id, root: process.cwd(), warn: text => this.warn(text) })
        },
      },
    },
  }
}

function forWebpack(options: UnheadPluginOptions, compiler: Compiler): UnpluginOptions {
  // The compiler learns its platform after its plugins are applied. Edge servers are built as web workers.
  const target = (): Target => ({
    side: compiler.platform?.browser && !compiler.platform.webworker ? 'client' : 'server',
    isBuild: true,
    isDevelopment: compiler.options.mode === 'development',
  })
  return {
    name: 'unhead',
    enforce: 'post',
    transformInclude: id => chooseTransforms(options, target()).some(transform => readsFile(transform, id)),
    transform(code, id) {
      const native = this.getNativeBuildContext?.()
      const inputMap = (): EncodedSourceMap | undefined => native && 'inputSourceMap' in native ? native.inputSourceMap : undefined
      return runTransforms(chooseTransforms(options, target()), { code, id, root: compiler.context, inputMap, warn: text => this.warn(text) })
    },
  }
}

/** The plugins, by bundler. */
export const plugins: UnpluginInstance<UnheadPluginOptions> = /* @__PURE__ */ createUnplugin((options, meta) => {
  if (meta.framework === 'webpack') return [forWebpack(options, meta.webpack.compiler)]
  if (meta.framework === 'rspack') return [forWebpack(options, meta.rspack.compiler)]
  if (meta.framework === 'rollup') return [forRollup(options)]
  const preloads = options.lazyHead && options.lazyHeadPreload !== false
  return [forVite(options, 'build'), forVite(options, 'serve'), servePanel(options), ...options.lazyHead ? [importEnginePlainly()] : [], ...preloads ? [preloadEngine()] : []]
})
