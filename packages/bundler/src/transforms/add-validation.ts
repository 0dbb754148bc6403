import type { Module } from '../module'
import { findEntryPoint } from '../packages'

/**
 * The code of a function that adds the plugin to a head's options. A `ValidatePlugin` of the app's own silences it. A server
 * makes a head for each request, so the function remembers what has been said.
 */
function helperFor(plugin: string): string {
  return `
function ${plugin}_add(options) {
  const said = ${plugin}_add.said ??= new Set()
  const plugin = head => ${plugin}({
    key: 'validate:automatic',
    onReport(findings) {
      for (const { id, message, source } of head.plugins.has('validate') ? [] : findings) {
        const text = '[unhead] ' + message + ' (' + id + (source ? ', from ' + source : '') + ')'
        if (said.size < said.add(text).size) console.warn(text)
      }
    },
  })(head)
  return { ...options, plugins: [...options?.plugins ?? [], plugin] }
}`
}

/** Adds `ValidatePlugin` to each head that the module creates. */
export function addValidation(module: Module): void {
  const { output } = module
  let plugin: string | undefined
  for (const { node, name, from } of module.calls) {
    const entry = /^create(?:Streamable)?Head$/.test(name) && from && findEntryPoint(from)
    if (!entry) continue
    if (!plugin) output.append(helperFor(plugin = module.addImport('ValidatePlugin', entry.sibling('plugins'))))
    const [options] = node.arguments
    if (options) output.appendLeft(options.start, `${plugin}_add(`).appendRight(options.end, ')')
    else output.appendLeft(node.end - 1, `${plugin}_add()`)
  }
}
