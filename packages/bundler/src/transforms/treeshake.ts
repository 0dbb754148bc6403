import { findComposables } from '../composables'
import type { Module } from '../module'

/** Drops the `useServer…` calls with their arguments. Code that keeps the result gets an entry that does nothing. */
export function dropServerCalls(module: Module): void {
  // Inner calls go first, so that an outer one can take their place as well.
  for (const { node, isResultUsed } of findComposables(module, /^useServer(?:Head|HeadSafe|SeoMeta)$/).reverse()) {
    // Neither starts with a bracket, which would continue a line that has no semicolon.
    module.output.overwrite(node.start, node.end, isResultUsed ? 'Object({ patch() {}, dispose() {} })' : 'void 0')
    module.calls = module.calls.filter(call => call.node.start < node.start || call.node.end > node.end)
  }
}
