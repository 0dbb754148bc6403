import { onDestroy, onMount, untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { bindScript } from 'unhead/adapter'
import type { UseScript, UseScriptOptions } from 'unhead/types'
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
  const { handle, start } = bindScript(options?.head ?? useUnhead(), input, options, { track, depend, notify: () => untrack(() => update?.()) })
  if (!findContexts()) start()
  else {
    onMount(() => void start())
    onDestroy(handle.dispose)
  }
  return handle
}) as UseScript
