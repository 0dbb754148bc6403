import { posix } from 'node:path'
import type { UnpluginOptions } from 'unplugin'
import { packageOf } from './packages'

/** A Vite plugin by which a page starts to fetch the lazy head's engine, behind everything that it needs first. */
export function preloadEngine(): UnpluginOptions {
  let base = '/'
  let isSupported = true
  return {
    name: 'unhead:preload',
    vite: {
      apply: 'build',
      configResolved(config) {
        base = config.base
        // With `renderBuiltUrl`, only the app knows a chunk's address.
        isSupported = config.build.modulePreload !== false && !config.experimental.renderBuiltUrl
      },
      transformIndexHtml(_, { bundle, chunk: entry, path }) {
        if (!isSupported || !bundle || !entry) return
        const chunkOf = (name: string): typeof entry[] => bundle[name]?.type === 'chunk' ? [bundle[name]] : []
        const withImports = (chunks: typeof entry[]): Set<typeof entry> => {
          const found = new Set(chunks)
          for (const { imports } of found) for (const chunk of imports.flatMap(chunkOf)) found.add(chunk)
          return found
        }
        const firstLoad = withImports([entry])
        const engine = [...firstLoad].flatMap(chunk => chunk.dynamicImports.flatMap(chunkOf))
          .filter(({ facadeModuleId, moduleIds }) => (facadeModuleId ? [facadeModuleId] : moduleIds).every(id => packageOf(id)))
        const folder = base === '' || base === './' ? `${posix.relative(posix.dirname(path), '/') || '.'}/` : base
        return [...withImports(engine)].filter(chunk => !firstLoad.has(chunk)).map(({ fileName }) => (
          { tag: 'link', attrs: { rel: 'modulepreload', crossorigin: true, fetchpriority: 'low', href: folder + fileName }, injectTo: 'head' }
        ))
      },
    },
  }
}
