import { onMount, untrack } from 'svelte'
import { beginApp, bindEntry, peekInput } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { isServed, noteMount } from './app'
import { type Contexts, findContexts, useUnhead } from './context'
import { placeOnClient } from './place'
import { openStores } from './stores'
import { track } from './track'

/** What our server head adds to its options, so that no server code gets into a client bundle. */
export interface ServerOptions {
  pushFromComponent?: (input: unknown, options: HeadEntryOptions | undefined, contexts: Contexts) => ActiveHeadEntry<unknown>
}

function push(head: AnyHead, input: unknown, options: HeadEntryOptions | undefined): ActiveHeadEntry<unknown> {
  const contexts = findContexts()
  const { pushFromComponent } = head.resolvedOptions as ServerOptions
  if (contexts && pushFromComponent) return pushFromComponent(input, options, contexts)

  const member = contexts && !head.ssr ? placeOnClient(head) : undefined
  const hydrating = member && isServed(head)
  const served = hydrating ? untrack(() => peekInput(head, input)) : undefined
  const { show, patch, dispose } = bindEntry(head, input, { ...member?.place, ...options }, { track, hydrating, served })
  if (!member) show()
  else {
    // A component that is pending, preloaded or failed does not mount, and so leaves nothing.
    onMount(() => {
      noteMount(head, beginApp)
      member.close()
      show()
      return dispose
    })
  }
  return { patch, dispose }
}

/** A view of the head whose entries belong to the running component. Outside one, they last until disposed. */
export function scope(options: HeadEntryOptions | undefined): Pick<AnyHead, 'push' | 'use'> {
  const head: AnyHead = options?.head ?? useUnhead()
  // A head from the core knows nothing of stores.
  openStores(head)
  return { use: head.use, push: (input, entryOptions) => push(head, input, entryOptions) }
}
