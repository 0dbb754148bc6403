import type { UseScriptTrigger } from '../types/use-script'

/** The options of `createScriptTriggerTimeout`. */
export interface ScriptTriggerTimeoutOptions {
  /** Milliseconds to wait. */
  timeout: number
}

/** The options of `createScriptTriggerInteraction`. */
export interface ScriptTriggerInteractionOptions {
  /** The names of the events, any of which will do. */
  events: readonly string[]
  /** Where to listen; the document by default. A function is called when the trigger starts. */
  target?: EventTarget | (() => EventTarget | null | undefined)
}

/** The options of `createScriptTriggerServiceWorker`. */
export interface ScriptTriggerServiceWorkerOptions {
  /** Milliseconds after which the script loads without a worker; 3000 by default. */
  timeout?: number
  /** Called when that happens. */
  onTimeout?: () => void
}

/** A trigger that loads after a delay. */
export function createScriptTriggerTimeout({ timeout }: ScriptTriggerTimeoutOptions): UseScriptTrigger {
  return (load) => {
    const timer = setTimeout(load, timeout)
    return () => clearTimeout(timer)
  }
}

/**
 * A trigger that loads at the first of some events.
 * @example
 * useScript(head, '/chat.js', { trigger: createScriptTriggerInteraction({ events: ['click', 'scroll'] }) })
 */
export function createScriptTriggerInteraction({ events, target }: ScriptTriggerInteractionOptions): UseScriptTrigger {
  return (load) => {
    const source = typeof target === 'function' ? target() : target ?? document
    const listener = (): void => load()
    // Capturing also hears the events that do not bubble, or that a handler stops.
    for (const name of events) source?.addEventListener(name, listener, { capture: true, passive: true })
    return () => events.forEach(name => source?.removeEventListener(name, listener, true))
  }
}

/** A trigger that loads once a service worker controls the page, or at once where there can be none. */
export function createScriptTriggerServiceWorker({ timeout = 3000, onTimeout }: ScriptTriggerServiceWorkerOptions = {}): UseScriptTrigger {
  return (load) => {
    const workers = globalThis.navigator?.serviceWorker
    if (!workers || workers.controller) return load()
    const listener = (): void => load()
    const timer = setTimeout(() => {
      load()
      onTimeout?.()
    }, timeout)
    workers.addEventListener('controllerchange', listener)
    return () => {
      clearTimeout(timer)
      workers.removeEventListener('controllerchange', listener)
    }
  }
}
