import { get } from 'svelte/store'
import type { AnyHead } from 'unhead/types'
import { keepContexts } from './keep-contexts'
import { placeOnServer } from './place'
import type { ServerOptions } from './scope'
import { isOwnStore } from './stores'

/** Teaches a server head Svelte's stores, contexts and tree order. This changes the options that the head was made with. */
export function adaptServerHead(head: AnyHead): void {
  const options: ServerOptions & AnyHead['resolvedOptions'] = head.resolvedOptions
  options.unwrap = value => isOwnStore(head, value) ? get(value) : value
  options.pushFromComponent = (input, entryOptions, contexts) => {
    const entry = head.push(keepContexts(input, contexts), { ...placeOnServer(head, contexts).place, ...entryOptions })
    return { patch: next => entry.patch(keepContexts(next, contexts) as never), dispose: entry.dispose }
  }
}
