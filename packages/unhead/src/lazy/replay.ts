import { renderDOMHead } from '../client/render'
import { attempt } from '../client/state'
import { joinStream } from '../stream/join'
import type { CreateClientHeadOptions } from '../types/head'
import type { Recorder } from './recorder'

/** Has `create` make a whole head of a lazy one, in place, and runs the recorded steps on it. */
export function replay(head: Recorder, lazyPlugins: CreateClientHeadOptions['plugins'] = [], create: (options: CreateClientHeadOptions) => unknown): void {
  const { push, render, lastRank: latest, resolvedOptions: options } = head
  create(joinStream({ ...options, plugins: [...options.plugins ?? [], ...lazyPlugins], target: head }))
  head.direct = { push: head.push, render: head.render, renderDOMHead }
  Object.assign(head, { push, render })
  // What a step does to an entry joins the end of the list, so every entry has hydrated before the first one changes.
  for (const [lastRank, run] of head.steps!) {
    head.lastRank = Math.max(head.lastRank, lastRank)
    attempt(run)
  }
  head.lastRank = Math.max(head.lastRank, latest)
  head.steps = undefined
}
