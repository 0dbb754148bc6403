import type { Module } from '../module'
import { type EntryPoint, findEntryPoint } from '../packages'
import { textOf, walk } from '../syntax'

/** The entry point that exports the same names as this one, without the engine. */
function lazyTwinOf({ name, subpath }: EntryPoint): string | undefined {
  if (subpath === 'client' || subpath === 'stream/client') return 'lazy'
  if (!subpath && name !== 'unhead' && name !== 'schema-org') return 'lazy/composables'
}

/** Points the imports of `/client` and `/stream/client` at `/lazy`, and those of an adapter's composables at their lazy forms. */
export function useLazyHead({ program, output, redirects }: Module): void {
  walk(program, (node) => {
    // Imports of all kinds, and re-exports.
    if (!('source' in node) || !node.source) return
    const specifier = textOf(node.source) ?? ''
    const entry = findEntryPoint(specifier)
    const twin = entry && lazyTwinOf(entry)
    if (!twin) return
    redirects.set(specifier, entry.sibling(twin))
    output.update(node.source.start, node.source.end, JSON.stringify(entry.sibling(twin)))
  })
}
