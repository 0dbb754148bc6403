import { effectScope, queuePostFlushCb, ReactiveEffect } from 'vue'

/** Vue 3.4 needs a second argument, which it calls at each change. */
type Constructor = new (read: () => unknown, trigger: () => void) => ReactiveEffect

/** Calls `apply(read())` now, and after each tick that changed what `read` touched. Returns the function that stops. */
export function track(read: () => unknown, apply: (value: unknown) => void): () => void {
  // Detached, because a patch may come from another component's set-up.
  const scope = effectScope(true)
  const effect = scope.run(() => new (ReactiveEffect as Constructor)(read, () => {}))!
  const update = (): void => void (scope.active && effect.dirty && apply(effect.run()))
  // Queued twice, it runs after the tick's deactivations, so a page that is leaving never reads the next page's state.
  effect.scheduler = () => queuePostFlushCb(() => queuePostFlushCb(update))
  apply(effect.run())
  return () => scope.stop()
}
