import { dirname, relative, resolve } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { Input } from './module'

/** Gives a function that turns an offset in the compiled code into its place as it was written, such as `src/App.vue:4:1`. */
export function createLocator({ code, id, root, inputMap }: Input): (offset: number) => string {
  const file = id.replace(/\?.*/, '')
  let map: TraceMap | false | undefined

  function readMap(): TraceMap | false {
    const encoded = inputMap?.()
    return !!encoded?.mappings && new TraceMap(encoded)
  }

  return (offset) => {
    const lines = code.slice(0, offset).split('\n')
    const compiled = { line: lines.length, column: lines.at(-1)!.length }
    map ??= readMap()
    const found = map ? originalPositionFor(map, compiled) : undefined
    const { line, column } = found?.line ? found : compiled
    // A component's script may come from another file.
    const path = found?.source && !file.endsWith(found.source) ? resolve(dirname(file), found.source) : file
    return `${relative(root, path).replaceAll('\\', '/')}:${line}:${column + 1}`
  }
}
