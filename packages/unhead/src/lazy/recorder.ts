// All that a lazy head needs before its engine arrives. Every byte here is in the first load, so it imports no code.
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions, Hooks, RenderDomHeadOptions } from '../types/head'
import type { LazyHeadOptions, LazyUnhead } from '../types/lazy'

/** Calls back with the result of a recorded step, once that has run. */
export type Later<Result> = (use: (result: Result) => unknown) => void

/** A lazy head as the engine and the adapters see it. `Engine` is the module that it loads. */
export interface Recorder<Engine = unknown> extends AnyHead<boolean>, Pick<LazyUnhead<never>, 'finishHydration' | 'discardStream'> {
  resolvedOptions: AnyHead['resolvedOptions'] & LazyHeadOptions
  load: () => Promise<unknown>
  /** Loads the engine, and leaves a failure to the console. */
  wake: () => Promise<unknown>
  /** Runs a step once the engine is there, in the order of the calls. */
  record: <Result>(step: (engine: Engine) => Result) => Later<Result>
  /** Records the step that makes an entry. Unless the entry hydrates, it is a change. */
  recordEntry: <Input>(step: (engine: Engine) => ActiveHeadEntry<Input>, hydrating?: unknown) => ActiveHeadEntry<Input>
  /** Records that the app has begun to mount. The engine loads at idle if it hydrates, and else at once. */
  recordMount: (hydrating: unknown, step: (engine: Engine) => unknown) => void
  engine?: Engine
  /** The steps that have yet to run, each with the `lastRank` of its time. */
  steps?: [lastRank: number, run: () => unknown][]
  /** The engine's own functions. Frameworks wrap the head's `push` and `render`, which therefore stay and call these. */
  direct?: Pick<AnyHead<boolean>, 'push' | 'render'> & { renderDOMHead: (head: AnyHead, options?: RenderDomHeadOptions) => boolean }
}

/** What a lazy head's chunk exports: a function that turns it into a whole head, and runs its steps. */
export interface Startable {
  start: (head: Recorder, lazyPlugins: LazyHeadOptions['plugins']) => void
}

const ignore = (): void => {}

function whenIdle(load: () => unknown): void {
  if (typeof requestIdleCallback === 'function') requestIdleCallback(load, { timeout: 2000 })
  else setTimeout(load, 200)
}

/** A head that records each call, and loads `importEngine` at the first change. */
export function createRecorder<Engine extends Startable>(options: LazyHeadOptions, importEngine: () => Promise<Engine>, afterHydration = whenIdle): Recorder<Engine> {
  let loading: Promise<unknown> | undefined
  let hasFailed: unknown
  let isHydrated: unknown

  function enqueue(run: () => unknown): void {
    if (head.steps) head.steps.push([head.lastRank, run])
    else run()
  }

  function record<Result>(step: (engine: Engine) => Result): Later<Result> {
    let result: Result
    if (head.engine) {
      result = step(head.engine)
    }
    else {
      enqueue(() => result = step(head.engine!))
      // Each step gets a few ranks to itself, so that its entries stand where they would have stood.
      head.lastRank += 9
    }
    return use => enqueue(() => use(result))
  }

  function recordUndoable(step: () => () => void): () => void {
    const later = record(step)
    return () => later(undo => undo())
  }

  function recordEntry<Input>(step: (engine: Engine) => ActiveHeadEntry<Input>, hydrating?: unknown): ActiveHeadEntry<Input> {
    const later = record(step)
    const change = (use: (entry: ActiveHeadEntry<Input>) => void): void => void wake(later(use))
    if (isHydrated && !hydrating) void wake()
    return { patch: input => change(entry => entry.patch(input)), dispose: () => change(entry => entry.dispose()) }
  }

  function load(): Promise<unknown> {
    return loading ??= Promise.all([importEngine(), options.lazyPlugins?.()]).then(([engine, plugins]) => {
      (head.engine = engine).start(head, plugins)
      return head
    }, (cause: unknown) => {
      loading = undefined
      if (!hasFailed) console.error('[unhead] The engine failed to load. A change tries again.', cause)
      throw hasFailed = cause
    })
  }

  const wake = (_?: unknown): Promise<unknown> => load().catch(ignore)

  // The engine replaces the members of this very object, so that a step which calls one reaches the real thing.
  const head = {
    ssr: false,
    // Leaves room for the entries of `init`.
    lastRank: 999,
    steps: [],
    entries: new Map(),
    plugins: new Map(options.plugins?.map(plugin => [plugin.key, plugin])),
    resolvedOptions: { document: globalThis.document, ...options },
    hooks: {
      listeners: {},
      hook: (name, listener) => recordUndoable(() => head.hooks.hook(name, listener)),
      removeHook: (name, listener) => record(() => head.hooks.removeHook(name, listener)),
      callHook: (name, ...values) => wake(record(() => head.hooks.callHook(name, ...values))),
    } satisfies Hooks,
    push: (input: unknown, given?: HeadEntryOptions) => recordEntry(() => head.direct!.push(input, given), given?.hydrating),
    render: () => !!head.direct?.render(),
    use: (plugin: Parameters<AnyHead['use']>[0]) => record(() => head.use(plugin)),
    hold: () => recordUndoable(() => head.hold()),
    settled: (settings?: { timeout?: number }) => new Promise<void>((resolve) => {
      if (settings?.timeout as number < 2 ** 31) setTimeout(resolve, settings!.timeout)
      load().then(() => resolve(head.settled(settings)), () => resolve())
    }),
    invalidate: wake,
    changed: ignore,
    finishHydration: () => void (isHydrated = true),
    discardStream: () => (globalThis as unknown as Record<string, { check?: (hasLeft: true) => void }>)[options.streamKey ?? '__unhead__']?.check?.(true),
    load,
    wake,
    record,
    recordEntry,
    recordMount(hydrating: unknown, step: (engine: Engine) => unknown) {
      isHydrated = record(step)
      if (hydrating) afterHydration(wake)
      else void wake()
    },
  } as unknown as Recorder<Engine>
  return head
}
