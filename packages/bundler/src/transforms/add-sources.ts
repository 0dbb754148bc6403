import { findComposables } from '../composables'
import { createLocator } from '../locate'
import type { Module } from '../module'

const COMPOSABLES = /^use(?:(?:Server)?(?:Head|HeadSafe|SeoMeta)|Script|SchemaOrg)$/

/**
 * Gives each call of a composable the option `source`, such as `src/App.vue:4:1`, which tools read from `entry.options`.
 * It is also the entry's `name` in warnings and in `explain`, unless the call gives one.
 */
export function addSources(module: Module): void {
  const { output } = module
  // In development, an auto-import may be added after this plugin has run.
  const calls = findComposables(module, COMPOSABLES, from => !from || from === '#imports')
    // Other libraries have a `useScript` too, and a first argument that is no input may be the core's head.
    .filter(({ name, from, input, options }) => input && (from ? true : name !== 'useScript' && (!options || input.type === 'ObjectExpression')))
  const locate = createLocator(module)

  for (const { node, input, options } of calls) {
    const place = JSON.stringify(locate(node.start))
    const source = `source: ${place}, name: ${place}`
    if (options) output.appendLeft(options.start, `{ ${source}, ...`).appendRight(options.end, ' }')
    else output.appendRight(input!.end, `, { ${source} }`)
  }
}
