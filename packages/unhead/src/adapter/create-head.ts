import { createHead } from '../client'
import { matchByHydration } from '../client/hydration'
import type { DomDocument } from '../types/dom'
import type { ClientUnhead, CreateClientHeadOptions, ResolvableHead } from '../types'
import { apps } from './app'

const POLL_MS = 100
/** After five seconds, a head that no app has taken is written anyway. */
const MAX_POLLS = 50

/**
 * A client head that writes all the changes of one tick in one pass, and nothing before its app has begun to mount.
 * It may also be used with no app. So until one takes it, `isAppComing` is asked what the page suggests: `true` to
 * wait, `false` to write. Where the page gives no sign, `init` waits, and a pushed entry is written.
 */
export function createAppHead<Input = ResolvableHead>(options: CreateClientHeadOptions = {}, isAppComing?: (document: DomDocument) => boolean | undefined): ClientUnhead<Input> {
  const { schedule = queueMicrotask, document = globalThis.document } = options
  let pollsLeft = document ? MAX_POLLS : 0
  let timer: ReturnType<typeof setTimeout> | undefined
  let postponed: (() => void) | undefined

  function writeOrWait(flush: () => void): void {
    const app = apps.get(head)
    if (app ? app.hasBegun : !pollsLeft || !(isAppComing?.(document) ?? head.lastRank === lastInit)) {
      pollsLeft = 0
      return flush()
    }
    postponed = flush
    if (!app) {
      timer = setTimeout(() => {
        pollsLeft--
        retry()
      }, POLL_MS)
    }
  }

  function retry(): void {
    const flush = postponed
    postponed = undefined
    clearTimeout(timer)
    if (flush) schedule(() => writeOrWait(flush))
  }

  const head = createHead<Input>({ ...options, schedule: flush => schedule(() => writeOrWait(flush)) })
  const { changed, push, lastRank: lastInit } = head
  head.push = (input, given) => push(input, { ...apps.get(head)?.defaults?.(), ...given })
  matchByHydration(head)
  head.changed = () => {
    changed()
    retry()
  }
  return head
}
