import { render } from 'svelte/server'
import type { Contexts } from './context'

/** Runs `action` as the script of an empty component, which is Svelte's one public way into a context. */
function runWith(context: Contexts, action: () => unknown): unknown {
  let result: unknown
  function Reader(): object {
    result = action()
    return {}
  }
  void render(Reader, { context }).body
  return result
}

function isData(value: unknown): value is object {
  return Array.isArray(value) || (typeof value === 'object' && !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value)))
}

/**
 * A live view of an input, whose functions and accessors run in a component's context. The server reads input after
 * the render, when SvelteKit's `page`, which comes from the context, would throw.
 */
export function keepContexts(input: unknown, contexts: Contexts): unknown {
  const run = (action: () => unknown): unknown => keepContexts(runWith(contexts, action), contexts)
  if (typeof input === 'function') return new Proxy(input, { apply: (...call) => run(() => Reflect.apply(...call)) })
  if (!isData(input)) return input
  return new Proxy(input, {
    get(target, key) {
      const property = Object.getOwnPropertyDescriptor(target, key)
      if (property?.get) return run(() => Reflect.get(target, key))
      // A proxy must give a frozen property as it is.
      return property?.writable ? keepContexts(property.value, contexts) : Reflect.get(target, key)
    },
  })
}
