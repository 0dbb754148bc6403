import type { DeferredHeadLifecycle } from '../types/lazy'
import type { Recorder } from './recorder'

/** The means for a framework to drive a lazy head. */
export function lifecycleOf(head: Recorder): DeferredHeadLifecycle {
  return {
    finishHydration(schedule) {
      head.finishHydration()
      schedule(async () => void await head.wake())
    },
    discardStream: head.discardStream,
    render: () => void head.render(),
  }
}
