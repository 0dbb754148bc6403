import { inject, InjectionToken, Injector, isSignal } from '@angular/core'
import type { AngularUnhead } from './types'

/** The application's head. */
export const HEAD: InjectionToken<AngularUnhead> = /* @__PURE__ */ new InjectionToken('unhead')
/** The head of a request. A server has the browser's providers too, and this one wins whatever their order. */
export const SERVER_HEAD: InjectionToken<AngularUnhead> = /* @__PURE__ */ new InjectionToken('unhead server')

/** Opens a signal. Most are called like any getter; this is for those in the place of a callback. */
export function unwrap(value: object): unknown {
  return isSignal(value) ? value() : value
}

/** The injector of the component, directive or service that is being created, if any is. */
export function currentInjector(): Injector | undefined {
  try {
    return inject(Injector)
  }
  catch {
    // Throwing is Angular's only public way to say that there is no injection context.
  }
}

/**
 * The application's head. Call it in an injection context.
 * @example
 * const head = injectHead()
 * const product = await loadProduct()
 * useHead({ title: product.name }, { head })
 */
export function injectHead(): AngularUnhead {
  const head = currentInjector()?.get(HEAD, null)
  if (!head) throw new Error('[unhead] No head. Use provideClientHead() or provideServerHead() and an injection context, or pass { head }.')
  return head
}
