import type { HeadWithScripts, Tag } from 'unhead/internal'
import type { HeadEntry, ScriptInstance } from 'unhead/types'
import { notes } from './notes'

/** What the panel reads of the record that the client keeps for a document. */
interface DocumentState {
  /** The resolved tags of each head. Every DOM pass gives a new list. */
  heads: ReadonlyMap<HeadWithScripts, readonly Tag[]>
  slots: readonly { tag: Tag, element?: Element }[]
}

/** The heads that show tags in this document, from whichever bundle, and the elements that show them. */
export function readState(): DocumentState {
  return Reflect.get(document, Symbol.for('unhead.document')) ?? { heads: new Map(), slots: [] }
}

/** The entries of all heads. */
export function listEntries(): HeadEntry<unknown>[] {
  return [...readState().heads.keys()].flatMap(head => [...head.entries.values()])
}

/** The scripts of `useScript`. The heads know those of libraries too, and the notes those of a head with no tags. */
export function listScripts(): ScriptInstance<object>[] {
  const noted = [...notes.scripts.values()].map(({ script }) => script)
  const held = [...readState().heads.keys()].flatMap(head => [...head.scripts?.values() ?? []])
  return [...new Map([...noted, ...held].map(script => [script.id, script])).values()]
}
