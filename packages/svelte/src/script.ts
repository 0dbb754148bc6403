import { onDestroy, onMount, untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { beginApp, bindScript } from 'unhead/adapter'
import type { UseScript, UseScriptOptions } from 'unhead/types'
import { isServed, noteMount } from './app'
import { findContexts, useUnhead } from './context'
import { track } from './track'

/**
 * Loads a script once the component has mounted, or when its trigger says so. `status` is a reactive property.
 * @example
 * const script = useScript('https://maps.example/sdk.js', { trigger: () => isOpen, use: () => window.maps })
 */
export const useScript = ((input: unknown, options?: UseScriptOptions<object>) => {
  let update: (() => void) | undefined
  const depend = createSubscriber(rerun => void (update = rerun))
  const head = options?.head ?? useUnhead()
  const { handle, start } = bindScript(head, input, options, { track, depend, notify: () => untrack(() => update?.()) })
  if (!findContexts()) start()
  else {
    // This may be the app's only composable, and so the head's only word of it.
    if (!head.ssr) isServed(head)
    onMount(() => {
      noteMount(head, beginApp)
      start()
    })
    onDestroy(handle.dispose)
  }
  return handle
}) as UseScript
