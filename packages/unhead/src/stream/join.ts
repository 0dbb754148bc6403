import { valuesOf } from '../client/values'
import { positionOf } from '../engine/tag'
import { copyOnWrite } from '../engine/tag-hooks'
import type { CreateClientHeadOptions, HeadPluginInput } from '../types/head'
import { DEFAULT_STREAM_KEY, type Runtime } from './protocol'

/** Options of a client head for a streamed page. */
export interface CreateStreamableClientHeadOptions extends Omit<CreateClientHeadOptions, 'render'> {
  /** The server's `streamKey`. */
  streamKey?: string
}

/** The page's runtime, once a patch has brought it. */
function runtimeOf({ streamKey = DEFAULT_STREAM_KEY, document = globalThis.document }: CreateStreamableClientHeadOptions): Partial<Runtime> | undefined {
  return (document?.defaultView as unknown as Record<string, Partial<Runtime>> | undefined)?.[streamKey]
}

/** The options of a client head that may start while its page is still arriving. */
export function joinStream(options: CreateStreamableClientHeadOptions = {}): CreateClientHeadOptions {
  const plugin: HeadPluginInput = (head) => {
    const { document } = head.resolvedOptions
    const check = (): void => runtimeOf(options)?.check?.()
    const isLoading = (): boolean => document?.readyState === 'loading'
    if (isLoading()) {
      document!.addEventListener('readystatechange', () => head.changed(), { once: true })
      // The server's copies of these come last, and a script that we added now would run twice.
      const hold = copyOnWrite(tags => isLoading() ? tags.filter(tag => positionOf(tag) !== 'bodyClose') : tags)
      // Added late, so that it follows the plugins that make such tags.
      head.hooks.hook('dom:beforeRender', () => {
        head.hooks.removeHook('tags:afterResolve', hold)
        if (isLoading()) head.hooks.hook('tags:afterResolve', hold)
      })
    }
    return { key: 'stream', hooks: { 'dom:beforeRender': check } }
  }
  return { ...options, plugins: [...options.plugins ?? [], plugin] }
}

/** For a head with no framework to say what is hydrating: a tag that a patch has overwritten is not written back. */
export function yieldToPatches(options: CreateStreamableClientHeadOptions = {}): HeadPluginInput {
  return (head) => {
    head.defers = tag => [...valuesOf(tag, head.resolvedOptions.document!)].some(([name, value]) => runtimeOf(options)?.replaced?.(tag.tag, name, value))
    return { key: 'stream-patches' }
  }
}
