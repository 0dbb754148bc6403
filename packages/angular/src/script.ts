import { DestroyRef, effect, signal, untracked } from '@angular/core'
import { bindScript } from 'unhead/adapter'
import type { UseScript, UseScriptOptions } from 'unhead/types'
import { applications } from './application'
import { currentInjector, injectHead } from './context'
import { isDestroyed } from './destroyed'
import { trackWith } from './scope'

/**
 * Loads a script once the component has its inputs, or when its trigger says so. `status` is a reactive property.
 * @example
 * maps = useScript('https://maps.example/sdk.js', { trigger: this.isOpen, use: () => window.maps })
 */
export const useScript = ((input: unknown, options?: UseScriptOptions<object>) => {
  const head = options?.head ?? injectHead()
  const owner = currentInjector()
  const injector = owner ?? applications.get(head)?.injector
  const changes = signal(0)
  const { handle, start } = bindScript(head, input, options, {
    depend: changes,
    notify: () => untracked(() => changes.update(count => count + 1)),
    track: injector && ((read, apply) => untracked(() => trackWith(injector, read, apply))),
  })
  if (head.ssr) return handle
  const lifetime = owner?.get(DestroyRef)
  if (!lifetime) start()
  // An await may outlast the owner.
  else if (isDestroyed(lifetime)) handle.dispose()
  else {
    lifetime.onDestroy(handle.dispose)
    untracked(() => effect(() => void untracked(start), { injector }))
  }
  return handle
}) as UseScript
