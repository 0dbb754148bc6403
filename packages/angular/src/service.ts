import { inject, InjectionToken } from '@angular/core'
import type * as core from 'unhead/types'
import { useHead, useHeadSafe, useSeoMeta } from './composables'
import { HEAD } from './context'
import { useScript } from './script'
import type { AngularUnhead } from './types'

/** The composables as methods, which work outside an injection context too. */
interface Composables {
  useHead: typeof useHead
  useHeadSafe: typeof useHeadSafe
  useSeoMeta: typeof useSeoMeta
  useScript: typeof useScript
}

/** What `inject(Unhead)` gives: the application's head, with the composables as methods. */
export type UnheadService = AngularUnhead & Composables

/** A head. It has the methods if it came from the token of this name, so annotate that with `UnheadService`. */
export interface Unhead<Input = core.ResolvableHead, RenderResult = unknown> extends core.Unhead<Input, RenderResult>, Partial<Composables> {}

function createService(): UnheadService {
  const head = inject(HEAD, { optional: true })
  if (!head) throw new Error('[unhead] Found no head for the Unhead service. Add provideClientHead() or provideServerHead() to the providers.')
  return Object.assign<AngularUnhead, Composables>(head, {
    useHead: (input, options) => useHead(input, { head, ...options }),
    useHeadSafe: (input, options) => useHeadSafe(input, { head, ...options }),
    useSeoMeta: (input, options) => useSeoMeta(input, { head, ...options }),
    useScript: ((input: never, options?: object) => useScript(input, { head, ...options })) as typeof useScript,
  })
}

/**
 * The head as a service. An entry made in a constructor goes with its component; a later one stays until it is disposed.
 * @example
 * unhead = inject(Unhead)
 * ngOnInit() { this.entry = this.unhead.useHead({ title: 'Home' }) }
 */
export const Unhead: InjectionToken<UnheadService> = /* @__PURE__ */ new InjectionToken('Unhead', { factory: createService })
