import type { AnyHead } from '../types/head'
import type { LazyHeadOptions } from '../types/lazy'
import { createRecorder, type Recorder, type Startable } from './recorder'

/** A lazy head for an adapter. If no app has taken it after five seconds, it loads its engine anyway. */
export function createLazyAppHead<Engine extends Startable>(options: LazyHeadOptions = {}, importEngine: () => Promise<Engine>): Recorder<Engine> {
  const head = createRecorder(options, importEngine)
  setTimeout(head.wake, 5000)
  return head
}

/** What a lazy composable records on. For a head that is not lazy, that is a stand-in which loads the composable alone. */
export function recorderFor<Engine>(head: AnyHead, importEngine: () => Promise<Engine>): Recorder<Engine> {
  if ('record' in head) return head as Recorder<Engine>
  const recorder = createRecorder({}, async () => ({
    ...await importEngine(),
    start() {
      for (const [, run] of recorder.steps!) run()
      recorder.steps = undefined
    },
  }))
  void recorder.wake()
  return recorder as Recorder<Engine>
}
