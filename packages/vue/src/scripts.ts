import { bindScript } from 'unhead/adapter'
import type * as core from 'unhead/types'
import { customRef, type EffectScope, getCurrentScope, isRef, onMounted, onScopeDispose, type Ref, type ShallowRef, shallowRef } from 'vue'
import { findCaller } from './caller'
import { findHead } from './install'
import { findOwner } from './internals'
import { track } from './track'
import type { ResolvableProperties } from './types'

// The names declared below hide the core's, and differ from them by having refs.
export type * from 'unhead/scripts'
export { createSpyProxy } from 'unhead/scripts'

type Api = core.UntypedScriptApi

/** A script's URL, or its whole tag, with refs allowed. */
export type UseScriptInput = string | (ResolvableProperties<Omit<core.UseScriptResolvedInput, 'src'>> & { src: string })

/** The options of `useScript`, with a ref allowed as the trigger. */
export interface UseScriptOptions<T extends object = Api> extends Omit<core.UseScriptOptions<T>, 'trigger'> {
  trigger?: core.UseScriptOptions['trigger'] | Readonly<Ref<boolean>>
}

/** The options that apply to a loader. */
export type UseScriptLoaderOptions<T extends object = Api> = Omit<UseScriptOptions<T>, 'use' | 'resolve' | 'warmupStrategy'>

/** A script whose status is a ref. */
export interface VueScriptInstance<T extends object = Api> extends Omit<core.ScriptInstance<T>, 'status'> {
  status: Ref<core.UseScriptStatus>
}

/** A scoped script whose status is a ref. */
export interface VueScriptScope<T extends object = Api> extends VueScriptInstance<T>, Pick<core.ScriptScope<T>, 'script' | 'dispose'> {}

/** Another name for `VueScriptInstance`. */
export type UseScriptContext<T extends object = Api> = VueScriptInstance<T>
/** What `useScript` returns. */
export type UseScriptReturn<T extends object = Api> = VueScriptInstance<T>
/** What `useScript` returns with `scope: true`. */
export type UseScriptScopeReturn<T extends object = Api> = VueScriptScope<T>

/** What was written to a script's status ref, as @nuxt/scripts does after `reload()`. The script's next change clears it. */
type WrittenStatus = ShallowRef<{ status?: core.UseScriptStatus }>

const writtenStatuses = new WeakMap<object, WrittenStatus>()

/** One for each script. It changes with the script's status, so a handle stays reactive when its component has gone. */
function findWrittenStatus(head: core.AnyHead, script: object): WrittenStatus {
  const known = writtenStatuses.get(script)
  if (known) return known
  const written: WrittenStatus = shallowRef({})
  writtenStatuses.set(script, written)
  const stop = head.hooks.hook('script:updated', (update) => {
    if (update.script !== script) return
    written.value = {}
    if (update.script.status === 'removed') stop()
  })
  return written
}

/** A handle may be passed on, as in Nuxt's `$scripts`. A callback then ends with the scope that adds it. */
function forCallingScope(handle: core.ScriptScope<object>, name: 'onLoaded' | 'onError', creator: EffectScope | undefined): PropertyDescriptor {
  function value(callback: (value: object) => unknown, options?: core.EventHandlerOptions): () => void {
    const caller = getCurrentScope()
    if (!caller?.active || caller === creator) return handle[name](callback, options)
    const remove = handle.script[name](callback, options)
    onScopeDispose(remove)
    return remove
  }
  return { value, writable: true, enumerable: true }
}

/**
 * Loads a script once the component has mounted, or when its trigger says so. `status` is a ref.
 * @example
 * const { status, proxy } = useScript('https://maps.example/sdk.js', { trigger: isOpen, use: () => window.maps })
 */
export function useScript<T extends object = Api>(input: UseScriptInput | core.UseScriptLoaderInput<T>, options: UseScriptOptions<T> & { scope: true }): VueScriptScope<T>
export function useScript<T extends object = Api>(input: UseScriptInput | core.UseScriptLoaderInput<T>, options?: UseScriptOptions<T>): VueScriptInstance<T>
export function useScript(input: unknown, { trigger, ...options }: UseScriptOptions<object> = {}): VueScriptInstance<object> {
  const head = findHead(options.head)
  const caller = findCaller()
  const [effects, owner] = findOwner(caller)
  let notify!: () => void
  const status = customRef<core.UseScriptStatus>((depend, rerun) => {
    notify = rerun
    return { get: () => (depend(), written.value.status ?? handle.status), set: status => written.value = { status } }
  })
  const settings = { ...options, trigger: isRef(trigger) ? () => trigger.value : trigger as core.UseScriptOptions['trigger'] }
  const { handle, start } = bindScript(head, input, settings, { track, notify, isHydrating: !!owner && caller.hydrates })
  const written = findWrittenStatus(head, handle.script)
  // The component was removed during an `await`.
  if (effects?.active === false) handle.dispose()
  else if (!head.ssr) {
    effects?.run(() => onScopeDispose(handle.dispose))
    if (owner && !owner.isMounted) onMounted(() => void start(), owner)
    else start()
  }
  const callbacks = !options.scope && { onLoaded: forCallingScope(handle, 'onLoaded', effects), onError: forCallingScope(handle, 'onError', effects) }
  return Object.create(handle, { status: { value: status, enumerable: true }, ...callbacks })
}
