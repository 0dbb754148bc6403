import { isAsync } from '../engine/read'
import type { ActiveHeadEntry, AnyHead } from '../types/head'
import type { ScriptInstance, UseScriptOptions, UseScriptStatus } from '../types'
import { watchElement } from './element'
import { createWaitFor, guard, ignore } from './lifetime'
import { createOutcome } from './outcome'
import { createProxy } from './proxy'
import { createHandler, readSource, type Source, warmupLink } from './tags'
import { arm } from './trigger'

/** A script whose API is of no concern here. */
export type Script = ScriptInstance<object>

interface Registry extends Map<string, Script> {
  /** Set until a removed script's element has left the document. */
  leaving?: Promise<void>
}

/** A head, with its scripts by id once it has any. The devtools panel lists them. */
export type HeadWithScripts = AnyHead & { scripts?: Registry }

function createScript(head: AnyHead, registry: Registry, id: string, { loader, ...source }: Source, options: UseScriptOptions<object>): Script {
  const { use, resolve, eventContext, beforeInit: _init, trigger: _trigger, warmupStrategy: _strategy, scope: _scope, ...given } = options
  // Scripts stand, and so run, in the order of their calls, though a child component mounts before its parent.
  const entryOptions = { rank: ++head.lastRank, ...given }
  // `life` ends with a failure or a removal, and `wait`, which the triggers heed, with the first change of status.
  const life = new AbortController()
  const wait = new AbortController()
  const { signal } = life
  const context = { signal, waitFor: createWaitFor(signal) }
  const [onLoaded, announceApi] = createOutcome<object>(signal, eventContext)
  const [onError, announceError] = createOutcome<Error>(signal, eventContext)
  const [proxy, flush] = createProxy(currentApi, signal, head.ssr)
  const links = new Map<unknown, ActiveHeadEntry<never>>()
  /** What an async `use` or `resolve` gave before the script ran. */
  let early: unknown
  let finishing: Promise<void> | undefined
  let settle: (api: object | false) => void
  const settled = new Promise<object | false>(resolve => settle = resolve) as Promise<object>
  const find = (): unknown => resolve ? resolve(context) : use ? use() : {}

  /** The API, if it can be had without waiting. */
  function findNow(): object | undefined {
    try {
      const found = find()
      if (!isAsync(found)) return found as object | undefined
      void (early = Promise.resolve(found)).catch(ignore)
    }
    catch {
      // Reaching into an API that is not there yet is no failure.
    }
  }

  /** A removed script may have been loaded again under another key, as @nuxt/scripts reloads it, with a new API. */
  function currentApi(): object | undefined {
    return (script.status === 'removed' && use && !resolve && !head.ssr ? findNow() : undefined) ?? script.instance
  }

  function setStatus(status: UseScriptStatus): void {
    if (script.status === status) return
    script.status = status
    wait.abort()
    guard(() => head.hooks.callHook('script:updated', { script: script as ScriptInstance }))
  }

  function end(status: UseScriptStatus, reason?: Error): void {
    life.abort(reason)
    settle(false)
    setStatus(status)
  }

  function fail(cause: unknown): void {
    if (signal.aborted) return
    const error = cause instanceof Error ? cause : new Error(`[unhead] The script ${id} did not load. Check its URL, its CORS headers and any content blocker.`, { cause })
    end('error', error)
    announceError(error)
  }

  /** Takes the API when the script has run. It awaits only what is async, so that a plain API is there at once. */
  async function finish(): Promise<void> {
    let api = loader ? loader(context) : early ?? find()
    if (isAsync(api)) {
      if (!loader) setStatus('loaded')
      api = await api ?? (early && await find())
    }
    if (signal.aborted) return
    if (!api) throw new Error(`[unhead] The script ${id} gave no API. Return it from use(), resolve() or the loader.`)
    script.instance = api
    flush()
    if (signal.aborted) return
    setStatus('loaded')
    settle(api)
    announceApi(api)
  }

  const start = (): void => void (signal.aborted || (finishing ??= finish().catch(fail)))

  function insert(): void {
    if (signal.aborted) return
    const onload = createHandler(source, 'onload', start, eventContext)
    const onerror = createHandler(source, 'onerror', fail, eventContext)
    const input = { script: [{ ...source, onload, onerror }] as const }
    if (!head.ssr) watchElement(head, input, signal, start, fail)
    // A script is requested after hydration, though the server may have rendered it.
    script.entry = head.push(input, { ...entryOptions, hydrating: undefined })
  }

  function load(): Promise<object> {
    if (script.status !== 'awaitingLoad' || (loader && head.ssr)) return settled
    setStatus('loading')
    if (loader) start()
    // In one pass, the new tag would take over the old element, which does not load again.
    else if (registry.leaving) registry.leaving.then(insert)
    else insert()
    return settled
  }

  const script: { -readonly [Name in keyof Script]: Script[Name] } = {
    id,
    src: source.src,
    input: source,
    status: 'awaitingLoad',
    signal,
    onLoaded,
    onError,
    proxy,
    load,
    remove() {
      const { entry, status } = script
      if (status === 'removed') return false
      registry.delete(id)
      script.entry = undefined
      if (entry && !head.ssr) {
        registry.leaving ??= new Promise((resolve) => {
          const stop = head.hooks.hook('dom:rendered', () => resolve(registry.leaving = void stop()))
        })
      }
      for (const part of [entry, ...links.values()]) part?.dispose()
      end('removed')
      return !!entry
    },
    warmup(strategy) {
      const link = !signal.aborted && !links.has(strategy) && warmupLink(source, strategy)
      if (link) links.set(strategy, head.push({ link: [link] }, { tagPriority: given.tagPriority, hydrating: undefined }))
      return links.get(strategy)
    },
    setupTriggerHandler(trigger) {
      if (!head.ssr) return arm(trigger, wait.signal, load)
      if (trigger === 'server') load()
      return ignore
    },
  }

  registry.set(id, script)
  options.beforeInit?.()
  // Asked before the script runs too, since that is when a stub takes calls and an SDK looks for its ready callback.
  if (!head.ssr && (use || resolve)) script.instance = findNow()
  return script
}

/** The head's script for an input. A new one has done nothing to the head yet. */
export function findScript(head: HeadWithScripts, input: unknown, options: UseScriptOptions<object>): Script {
  const [id, source] = readSource(head, input)
  const registry: Registry = head.scripts ??= new Map()
  return registry.get(id) ?? createScript(head, registry, id, source, options)
}

/** Does what one call of `useScript` asks for, and returns the remover of its trigger. */
export function requestScript(script: Script, { trigger, warmupStrategy }: UseScriptOptions<object>): () => void {
  if (script.status === 'awaitingLoad') script.warmup(warmupStrategy ?? ((trigger === undefined || trigger === 'client') && 'preload'))
  return script.setupTriggerHandler(trigger)
}
