import { createLazyAppHead, createRecorder, lifecycleOf, type Recorder } from 'unhead/adapter'
import type { DeferredHeadLifecycle, LazyHeadOptions, LazyUnhead } from 'unhead/lazy'
import type { CreateClientHeadOptions, Unhead } from 'unhead/types'
import { type App, type Plugin, unref } from 'vue'
import { asPlugin } from '../install'
import { watchMount } from '../mount'
import type { UseHeadInput, VueHeadClient } from '../types'
import { type Engine, importEngine } from './import-engine'

export { renderDOMHead } from 'unhead/lazy'
export { VueHeadMixin } from '../mixin'
export type { CreateClientHeadOptions, LazyHeadOptions, VueHeadClient }

/** A lazy head that is a Vue plugin too. */
export type LazyVueHead = LazyUnhead<UseHeadInput> & Plugin

function asLazyPlugin(head: Recorder<Engine>, onInstall?: (app: App) => void): LazyVueHead {
  return asPlugin(head as unknown as Unhead<UseHeadInput>, (_, app) => {
    head.record(engine => engine.awaitApp(head, app))
    watchMount(app, hydrating => head.recordMount(hydrating, engine => engine.begin(head, app, hydrating)))
    onInstall?.(app)
  }) as unknown as LazyVueHead
}

/**
 * A head for the browser whose engine loads at idle after hydration, or at the first change.
 * @example
 * createSSRApp(App).use(createHead()).mount('#app')
 */
export function createHead(options?: LazyHeadOptions): LazyVueHead {
  return asLazyPlugin(createLazyAppHead({ ...options, unwrap: unref }, importEngine))
}

/** A lazy head that leaves it to `schedule`, which is called at `app.use`, when to load the engine if nothing changes. */
export function createDeferredHead(options: LazyHeadOptions, schedule: (app: App, lifecycle: DeferredHeadLifecycle) => void): LazyVueHead {
  const head = createRecorder({ ...options, unwrap: unref }, importEngine, () => {})
  return asLazyPlugin(head, app => schedule(app, lifecycleOf(head)))
}

export { createHead as createStreamableHead }
