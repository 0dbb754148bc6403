// Svelte has no public way to tell whether a component is hydrating. This file alone reads its internals. Without
// them, the head takes an element for the server's only if its value is equal.
import * as internals from 'svelte/internal/client'
import { warnOfInternals } from 'unhead/adapter'

/** Whether Svelte is taking over server-rendered HTML at this moment. */
export function isHydrating(): boolean {
  // Svelte reads a template's content only then. Throwing leaves its state as it was.
  const template = { get content(): never { throw template } }
  try {
    if (process.env.NODE_ENV !== 'production' && !internals.hydrate_template) warnOfInternals('Svelte')
    internals.hydrate_template?.(template)
    return false
  }
  catch {
    return true
  }
}

/** Whether the document holds the comments that Svelte's server puts around each block. */
export function isServerRendered(document: Document): boolean {
  const comments = document.createTreeWalker(document, 128 /* NodeFilter.SHOW_COMMENT */)
  while (comments.nextNode()) if (comments.currentNode.nodeValue === '[') return true
  return false
}

/** Whether SvelteKit's root component has mounted. */
export function hasKitMounted(document: Document): boolean {
  return !!document.getElementById('svelte-announcer')
}
