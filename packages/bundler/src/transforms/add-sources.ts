import { dirname, relative, resolve } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { findComposables } from '../composables'
import type { Module } from '../module'

const COMPOSABLES = /^use(?:(?:Server)?(?:Head|HeadSafe|SeoMeta)|Script|SchemaOrg)$/

/**
 * Gives each call of a composable the option `source`, such as `src/App.vue:4:1`, which tools read from `entry.options`.
 * It is also the entry's `name` in warnings and in `explain`, unless the call gives one.
 */
export function addSources(module: Module): void {
  const { code, id, root, output } = module
  // In development, an auto-import may be added after this plugin has run.
  const calls = findComposables(module, COMPOSABLES, from => !from || from === '#imports')
    // Other libraries have a `useScript` too, and a first argument that is no input may be the core's head.
    .filter(({ name, from, input, options }) => input && (from ? true : name !== 'useScript' && (!options || input.type === 'ObjectExpression')))
  if (!calls.length) return
  const file = id.replace(/\?.*/, '')
  const inputMap = module.inputMap?.()
  const map = inputMap?.mappings ? new TraceMap(inputMap) : undefined

  function locate(offset: number): string {
    const lines = code.slice(0, offset).split('\n')
    const compiled = { line: lines.length, column: lines.at(-1)!.length }
    const found = map && originalPositionFor(map, compiled)
    const { line, column } = found?.line ? found : compiled
    // A component's script may come from another file.
    const path = found?.source && !file.endsWith(found.source) ? resolve(dirname(file), found.source) : file
    return `${relative(root, path).replaceAll('\\', '/')}:${line}:${column + 1}`
  }

  for (const { node, input, options } of calls) {
    const place = JSON.stringify(locate(node.start))
    const source = `source: ${place}, name: ${place}`
    if (options) output.appendLeft(options.start, `{ ${source}, ...`).appendRight(options.end, ' }')
    else output.appendRight(input!.end, `, { ${source} }`)
  }
}
