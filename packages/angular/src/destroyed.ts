import type { DestroyRef } from '@angular/core'

/** Whether a component or an injector has been destroyed. */
export function isDestroyed(lifetime: DestroyRef | undefined): boolean {
  let destroyed = lifetime?.destroyed
  try {
    // In Angular 20.0 a component does not say. It refuses a listener then, or calls it at once.
    if (destroyed === undefined) lifetime?.onDestroy(() => destroyed = true)()
    return !!destroyed
  }
  catch {
    return true
  }
}
