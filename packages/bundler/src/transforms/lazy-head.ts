import type { Module } from '../module'
import { findEntryPoint } from '../packages'
import { textOf, walk } from '../syntax'

/** Points the imports of `/client` and `/stream/client` at `/lazy`, which exports the same names. */
export function useLazyHead({ program, output }: Module): void {
  walk(program, (node) => {
    // Imports of all kinds, and re-exports.
    if (!('source' in node) || !node.source) return
    const entry = findEntryPoint(textOf(node.source) ?? '')
    if (entry?.subpath === 'client' || entry?.subpath === 'stream/client') output.update(node.source.start, node.source.end, JSON.stringify(entry.sibling('lazy')))
  })
}
