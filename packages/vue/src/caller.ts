import { type ComponentInternalInstance, type EffectScope, getCurrentInstance, getCurrentScope } from 'vue'

/** Who called a composable, and at what point of its life. A lazy head needs it long after the call. */
export interface Caller {
  instance: ComponentInternalInstance | null
  effects: EffectScope | undefined
  /** Whether the component had yet to mount. */
  isNew: boolean
  /** Whether it was taking over server-rendered HTML. */
  hydrates: boolean
}

/** The running component and effect scope. */
export function findCaller(): Caller {
  const instance = getCurrentInstance()
  const isNew = !!instance && !instance.isMounted
  return { instance, effects: getCurrentScope(), isNew, hydrates: isNew && !!instance.vnode.el }
}
