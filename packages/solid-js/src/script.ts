import { createSignal, getOwner, onCleanup } from 'solid-js'
import { bindScript } from 'unhead/adapter'
import type { UseScript, UseScriptOptions } from 'unhead/types'
import { begin } from './bind-browser'
import { noteApp } from './caller'
import { useUnhead } from './context'
import { createScope } from './create-scope'
import { peekId } from './internals/call'
import { follow, followUnder } from './reactivity'

/**
 * Loads a script once the component has mounted, or when its trigger says so. `status` is a reactive property.
 * @example
 * const script = useScript('https://maps.example/sdk.js', { trigger: isOpen, use: () => window.maps })
 */
export const useScript = ((input: unknown, options?: UseScriptOptions<object>) => {
  const head = options?.head ?? useUnhead()
  let owner = getOwner()
  const [depend, write] = createSignal(undefined, { equals: false })
  const { handle, start } = bindScript(head, input, options, {
    depend,
    // Solid 2 refuses a write from a component's body, where `load()` may well be called.
    notify: () => queueMicrotask(() => write()),
    isHydrating: !head.ssr && !!peekId(false),
    track: (read, apply) => followUnder(owner, read, apply),
  })
  if (head.ssr) return handle
  // This may be the app's only composable, and so the head's only word of it.
  noteApp(head, hydrating => begin(head, hydrating))
  if (!owner) start()
  else {
    createScope(() => {
      owner = getOwner()
      onCleanup(handle.dispose)
      follow(() => {}, () => start())
    })
  }
  return handle
}) as UseScript
