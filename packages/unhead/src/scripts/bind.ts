import type { Owner } from '../adapter/bind'
import { isAsync } from '../engine/read'
import type { AnyHead } from '../types/head'
import type { ScriptScope, UseScriptOptions, UseScriptStatus, UseScriptTrigger } from '../types'
import { during, ignore } from './lifetime'
import { createScope } from './scope'
import { findScript, requestScript } from './script'
import { listenTo, type Trigger } from './trigger'

/** What a framework tells the core about the component that uses a script. */
export interface ScriptOwner extends Pick<Owner, 'track'> {
  /** Notes that the running computation has read the status. */
  depend?: () => void
  /** Reruns the computations that have. */
  notify: () => void
  isHydrating?: boolean
}

/** A component's use of a script. */
export interface BoundScript {
  /** The handle for the user, whose `status` is a reactive getter. */
  handle: ScriptScope<object>
  /** Call it when the component has mounted. Returns the remover of the trigger. A server has started already. */
  start: (options?: UseScriptOptions<object>) => () => void
}

/** A function without parameters cannot call `load`, so it is a getter, whose value is followed until it is true. */
function follow(trigger: Trigger, track: Owner['track'] = (read, apply) => (apply(read()), ignore)): Trigger {
  if (typeof trigger !== 'function' || trigger.length) return trigger
  return ((load) => {
    let cleanUp: unknown
    const release = (): unknown => typeof cleanUp === 'function' && cleanUp()
    // Rest parameters do not count, so this may be a trigger function after all.
    const stop = track(() => trigger(load), (value) => {
      release()
      cleanUp = typeof value === 'function' ? value : listenTo(isAsync(value) ? value as Trigger : !!value, load)
    })
    return () => {
      stop()
      release()
    }
  }) satisfies UseScriptTrigger
}

/** Ties callbacks, triggers and a reactive status to a component. The script itself outlives it. */
export function bindScript(head: AnyHead, input: unknown, options: UseScriptOptions<object> | undefined, owner: ScriptOwner): BoundScript {
  const script = findScript(head, input, options ?? {})
  const scope = createScope(script)
  const life = new AbortController()
  // This depends on the call alone, so a component hydrates over the same text however far the script has got.
  const served = options?.trigger === 'server' && !Object(input).loader ? 'loading' : 'awaitingLoad'
  let isStarted = false
  const status = (): UseScriptStatus => head.ssr || (!isStarted && (owner.isHydrating || script.status === 'awaitingLoad')) ? served : script.status

  function start(settings = options): () => void {
    if (!isStarted) {
      const before = status()
      isStarted = true
      if (!head.ssr) during(life.signal, () => head.hooks.hook('script:updated', update => update.script === script && owner.notify()))
      if (before !== status()) owner.notify()
    }
    return during(life.signal, () => requestScript(scope, { ...settings, trigger: follow(settings?.trigger, owner.track) }))
  }

  const handle = Object.create(scope, {
    status: { configurable: true, enumerable: true, get: () => (owner.depend?.(), status()) },
    signal: { value: (options?.scope ? scope : script).signal },
    setupTriggerHandler: { value: (trigger: Trigger) => scope.setupTriggerHandler(follow(trigger, owner.track)) },
    dispose: { value: () => (life.abort(), scope.dispose()) },
  })
  if (head.ssr) start()
  if (options?.scope) return { handle, start }
  // Without `scope` the handle stands for the shared script, so what is put on it is there for every user.
  const set = (_: object, key: PropertyKey, value: unknown, receiver: object): boolean =>
    Object.hasOwn(scope, key) ? Reflect.set(handle, key, value, receiver) : Reflect.set(script, key, value)
  return { handle: new Proxy<ScriptScope<object>>(handle, { set }), start }
}
