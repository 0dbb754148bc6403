import { watchBody } from '../adapter/watch-body'
import type { Recorder } from './recorder'

/**
 * For a framework in which only a composable tells the head of its app, since an app may call none. It watches the page
 * for a sign that the app has mounted, and loads the engine anyway after five seconds.
 */
export function pollForMount(head: Recorder, isServerRendered: boolean, hasHydrated: () => boolean): void {
  const hasMounted = isServerRendered ? hasHydrated : watchBody(head.resolvedOptions.document)
  function poll(pollsLeft: number): void {
    if (hasMounted() || !pollsLeft) head.recordMount(isServerRendered, () => {})
    else if (!head.engine) setTimeout(poll, 100, pollsLeft - 1)
  }
  if (!isServerRendered) head.finishHydration()
  setTimeout(poll, 0, 50)
}
