import type { HeadHooks, Hooks } from '../types/head'

type Listener = (...values: unknown[]) => unknown

/** A head's listeners. `changed` hears of each one that is added or removed. */
export function createHooks(changed: (name: keyof HeadHooks) => void): Hooks {
  // Lists are replaced, never changed, so a listener may remove itself while it is called. No list is empty.
  const listeners: Record<string, unknown[] | undefined> = {}
  const removeHook: Hooks['removeHook'] = (name, listener) => {
    const rest = listeners[name]?.filter(other => other !== listener)
    listeners[name] = rest?.length ? rest : undefined
    changed(name)
  }
  return {
    listeners,
    removeHook,
    hook(name, listener) {
      if (listener) listeners[name] = [...listeners[name] ?? [], listener]
      changed(name)
      return () => removeHook(name, listener)
    },
    callHook(name, ...values) {
      const pending = listeners[name]?.map(listener => (listener as Listener)(...values)).filter(result => result instanceof Promise)
      return pending?.length ? Promise.all(pending) : undefined
    },
  }
}
