import { bindScript } from 'unhead/adapter'
import type * as core from 'unhead/types'
import { customRef, isRef, onMounted, onScopeDispose, type Ref } from 'vue'
import { findHead } from './install'
import { findCaller, isHydrating } from './instance'
import { track } from './track'
import type { ResolvableProperties } from './types'

// The names declared below hide the core's, and differ from them by having refs.
export type * from 'unhead/scripts'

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
  status: Readonly<Ref<core.UseScriptStatus>>
}

/** A scoped script whose status is a ref. */
export interface VueScriptScope<T extends object = Api> extends VueScriptInstance<T>, Pick<core.ScriptScope<T>, 'script' | 'dispose'> {}

/** Another name for `VueScriptInstance`. */
export type UseScriptContext<T extends object = Api> = VueScriptInstance<T>
/** What `useScript` returns. */
export type UseScriptReturn<T extends object = Api> = VueScriptInstance<T>
/** What `useScript` returns with `scope: true`. */
export type UseScriptScopeReturn<T extends object = Api> = VueScriptScope<T>

/**
 * Loads a script once the component has mounted, or when its trigger says so. `status` is a ref.
 * @example
 * const { status, proxy } = useScript('https://maps.example/sdk.js', { trigger: isOpen, use: () => window.maps })
 */
export function useScript<T extends object = Api>(input: UseScriptInput | core.UseScriptLoaderInput<T>, options: UseScriptOptions<T> & { scope: true }): VueScriptScope<T>
export function useScript<T extends object = Api>(input: UseScriptInput | core.UseScriptLoaderInput<T>, options?: UseScriptOptions<T>): VueScriptInstance<T>
export function useScript(input: unknown, { trigger, ...options }: UseScriptOptions<object> = {}): VueScriptInstance<object> {
  const head = findHead(options.head)
  const [effects, owner] = findCaller()
  let notify!: () => void
  const status = customRef<core.UseScriptStatus>((depend, rerun) => {
    notify = rerun
    return { get: () => (depend(), handle.status), set() {} }
  })
  const settings = { ...options, trigger: isRef(trigger) ? () => trigger.value : trigger as core.UseScriptOptions['trigger'] }
  const { handle, start } = bindScript(head, input, settings, { track, notify, isHydrating: !!owner && isHydrating(owner) })
  // The component was removed during an `await`.
  if (effects?.active === false) handle.dispose()
  else if (!head.ssr) {
    effects?.run(() => onScopeDispose(handle.dispose))
    if (owner && !owner.isMounted) onMounted(() => void start(), owner)
    else start()
  }
  return Object.create(handle, { status: { value: status, enumerable: true } })
}
