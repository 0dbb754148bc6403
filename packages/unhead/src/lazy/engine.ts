// The chunk that a lazy head with no adapter loads.
import { createHead } from '../client/create-head'
import { claimElements, renderDOMHead } from '../client/render'
import { yieldToPatches } from '../stream/join'
import type { CreateClientHeadOptions } from '../types/head'
import type { Recorder } from './recorder'
import { replay } from './replay'

/** Where an eager head would have written, this one only finds its elements. It writes once, at the end. */
export function start(head: Recorder, lazyPlugins: CreateClientHeadOptions['plugins'] = []): void {
  const { render = renderDOMHead, streamKey } = head.resolvedOptions
  const plugins = streamKey ? [...lazyPlugins, yieldToPatches(head.resolvedOptions)] : lazyPlugins
  replay(head, plugins, options => createHead({ ...options, render: self => head.steps ? claimElements(self) : render(self) }))
  head.changed()
}
