import type { AnyHead } from '../types/head'
import type { LazyHeadOptions } from '../types/lazy'
import { createRecorder, type Recorder, type Startable } from './recorder'

/** A lazy head for an adapter. If no app has taken it after five seconds, it loads its engine anyway. */
export function createLazyAppHead<Engine extends Startable>(options: LazyHeadOptions = {}, importEngine: () => Promise<Engine>): Recorder<Engine> {
  const head = createRecorder(options, importEngine)
  setTimeout(head.wake, 5000)
  return head
}

/** What a lazy composable records on. For a head that is not lazy, that is an empty lazy head which loads at once. */
export function recorderFor<Engine extends Startable>(head: AnyHead & { standIn?: Recorder<Engine> }, importEngine: () => Promise<Engine>): Recorder<Engine> {
  if ('record' in head) return head as Recorder<Engine>
  void (head.standIn ??= createRecorder({}, importEngine)).wake()
  return head.standIn
}
