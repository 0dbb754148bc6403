import type { ActiveHeadEntry, CreateHeadOptions, HeadEntry, HeadEntryOptions, HeadRenderer, Unhead } from '../types/head'
import type { HeadHooks } from '../types/hooks'
import type { ResolvableHead } from '../types/input'
import { createHooks } from './hooks'
import { findMistakes } from './mistakes'
import { settled } from './settled'

function push(head: Unhead, input: ResolvableHead, { head: _head, onRendered, ...options }: HeadEntryOptions = {}): ActiveHeadEntry {
  const id = ++head.lastRank
  const entry: HeadEntry = { id, input, options: Object.assign(options, { rank: options.rank ?? id }), resolved: undefined, tags: [], stale: true }
  const stopListening = onRendered && head.hooks.hook('dom:rendered', onRendered)
  const announce = (): void => {
    head.hooks.callHook('entries:updated', head, entry)
    head.changed()
  }
  head.entries.set(id, entry)
  announce()
  return {
    patch(next) {
      if (!head.entries.has(id)) return
      entry.input = next
      entry.stale = true
      announce()
    },
    dispose() {
      stopListening?.()
      if (head.entries.delete(id)) announce()
    },
  }
}

function addHooks({ hooks }: Unhead, listeners: Partial<HeadHooks> | undefined): void {
  for (const name in listeners) hooks.hook(name as keyof HeadHooks, listeners[name as keyof HeadHooks]!)
}

/**
 * A head that renders through `renderer` when `render()` is called. `createHead` from `unhead/server` or
 * `unhead/client` is this with the right renderer.
 */
export function createUnhead<Input = ResolvableHead, Result = unknown>(renderer: HeadRenderer<Result>, options: CreateHeadOptions = {}): Unhead<Input, Result> {
  let holds = 0
  let endHolds: () => void
  const expire = (): void => head.entries.forEach(entry => entry.stale = true)
  // No method uses `this`: frameworks wrap them, and call the originals unbound.
  const head: Unhead<ResolvableHead, Result> = {
    ssr: !options.document,
    dirty: false,
    lastRank: 0,
    held: undefined,
    inspect: undefined,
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
  try {
    if (process.env.NODE_ENV !== 'production') head.inspect = (tags, reader) => findMistakes(head, tags, reader)
  }
  catch {
    // With no bundler and no `process` there is no development build.
  }
  for (const plugin of options.plugins ?? []) head.use(plugin)
  addHooks(head, options.hooks)
  for (const input of options.init ?? []) if (input) head.push(input)
  return head as Unhead<unknown, Result> as Unhead<Input, Result>
}
