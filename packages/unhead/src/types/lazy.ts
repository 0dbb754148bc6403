import type { ClientUnhead, CreateClientHeadOptions, HeadPluginInput } from './head'
import type { ResolvableHead } from './input'

/** Options of a lazy head. */
export interface LazyHeadOptions extends CreateClientHeadOptions {
  /** The server's `streamKey`. */
  streamKey?: string
  /** Gives plugins that load with the engine, and so stay out of the first load. */
  lazyPlugins?: () => Promise<readonly HeadPluginInput[]>
}

/** A client head that records what it is told until its engine has loaded. `entries` is empty until then. */
export interface LazyUnhead<Input = ResolvableHead> extends ClientUnhead<Input> {
  /** Loads the engine and resolves to this head. Calls share one request. After a failure, the next call tries again. */
  load: () => Promise<ClientUnhead<Input>>
  /** Ends hydration: from now on a new entry is a change, which loads the engine. Adapters call it themselves. */
  finishHydration: () => void
  /** Takes back the streamed tags that no entry has, as a change of the URL does. */
  discardStream: () => void
}

/** What a framework that decides for itself when the engine loads can tell a lazy head. */
export interface DeferredHeadLifecycle {
  /** Ends hydration, and hands `schedule` the function that loads the engine. */
  finishHydration: (schedule: (load: () => Promise<void>) => void) => void
  discardStream: () => void
  render: () => void
}
