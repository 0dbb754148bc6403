import type { ActiveHeadEntry, CreateHeadOptions, HeadEntry, HeadEntryOptions, HeadHooks, HeadRenderer, Unhead } from '../types/head'
import type { ResolvableHead } from '../types/input'
import { createHooks } from './hooks'
import { settled } from './settled'

function announce(head: Unhead, entry: HeadEntry): void {
  if (head.hooks.listeners['entries:updated']) head.hooks.callHook('entries:updated', head, entry)
  head.changed()
}

function push(head: Unhead, input: ResolvableHead, given?: HeadEntryOptions): ActiveHeadEntry {
  if (given?.hydrating === false) head.beforeChange?.()
  const id = ++head.lastRank
  const options: HeadEntryOptions & { rank: number } = given ? { ...given, rank: given.rank ?? id } : { rank: id }
  // Hooks see the options, and may want to print them.
  options.head &&= undefined
  const entry: HeadEntry = { id, input, options, resolved: undefined, tags: [], stale: true }
  const stopListening = options.onRendered && head.hooks.hook('dom:rendered', options.onRendered)
  head.entries.set(id, entry)
  head.hasNewEntry = true
  announce(head, entry)
  return {
    patch(next) {
      if (!head.entries.has(id)) return
      head.beforeChange?.()
      // The server may have made this patch too, as when a component's children fill its entry.
      entry.options.hydrating &&= undefined
      entry.input = next
      entry.stale = true
      announce(head, entry)
    },
    dispose() {
      stopListening?.()
      head.beforeChange?.()
      if (head.entries.delete(id)) announce(head, entry)
    },
  }
}

function addHooks({ hooks }: Unhead, listeners: Partial<HeadHooks> | undefined): void {
  for (const name in listeners) hooks.hook(name as keyof HeadHooks, listeners[name as keyof HeadHooks]!)
}

/** A head that has yet to take the plugins, hooks and entries of its options. */
export function createEmptyHead<Result>(renderer: HeadRenderer<Result>, options: CreateHeadOptions): Unhead<ResolvableHead, Result> {
  let holds = 0
  let endHolds: () => void
  const expire = (): void => head.entries.forEach(entry => entry.stale = true)
  // No method uses `this`: frameworks wrap them, and call the originals unbound.
  const members: Unhead<ResolvableHead, Result> = {
    ssr: !options.document,
    dirty: false,
    lastRank: 0,
    hasNewEntry: false,
    held: undefined,
    entries: new Map(),
    plugins: new Map(),
    resolvedOptions: options,
    hooks: createHooks((name) => {
      if (name === 'entries:normalize') expire()
      if (/^(?:entries|tags):/.test(name)) head.dirty = true
    }),
    push: (input, entryOptions) => push(head, input, entryOptions),
    render: () => renderer(head),
    settled: settings => settled(head, settings?.timeout),
    changed: () => void (head.dirty = true),
    invalidate() {
      expire()
      head.changed()
    },
    use(input) {
      if (head.plugins.has(input.key!)) return
      const plugin = typeof input === 'function' ? input(head) : input
      const key = plugin.key || `${head.plugins.size + 1}`
      if (head.plugins.has(key)) return
      head.plugins.set(key, plugin)
      addHooks(head, plugin.hooks)
      if (head.entries.size && (plugin.hooks || head.dirty)) head.changed()
    },
    hold() {
      let holding = true
      if (!holds++) head.held = new Promise(resolve => endHolds = resolve)
      return () => {
        if (!holding) return
        holding = false
        if (--holds) return
        head.held = undefined
        endHolds()
        if (head.dirty) head.changed()
      }
    },
  }
  const head = options.target ? Object.assign(options.target, members) : members
  return head
}

/** Gives a head the plugins, hooks and entries of its options. */
export function setUp<Head extends Unhead>(head: Head): Head {
  const { plugins, hooks, init } = head.resolvedOptions
  plugins?.forEach(plugin => head.use(plugin))
  addHooks(head, hooks)
  init?.forEach(input => input && head.push(input))
  return head
}

/**
 * A head that renders through `renderer` when `render()` is called. `createHead` from `unhead/server` or
 * `unhead/client` is this with the right renderer.
 */
export function createUnhead<Input = ResolvableHead, Result = unknown>(renderer: HeadRenderer<Result>, options: CreateHeadOptions = {}): Unhead<Input, Result> {
  return setUp(createEmptyHead(renderer, options)) as Unhead<unknown, Result> as Unhead<Input, Result>
}
