import { DOCUMENT, type EnvironmentProviders, inject, isDevMode } from '@angular/core'
import { createAppHead, expectApp } from 'unhead/adapter'
import type { CreateClientHeadOptions } from 'unhead/types'
import { attach } from './application'
import { arrange } from './arrange'
import { unwrap } from './context'
import { checkInternals } from './internals'
import { provideHead } from './provide'
import { begin, pushEntry } from './scope'

export type { CreateClientHeadOptions } from 'unhead/types'

/**
 * Gives the application a head that keeps its document up to date.
 * @example
 * bootstrapApplication(App, { providers: [provideClientHead({ init: [{ titleTemplate: '%s | Shop' }] })] })
 */
export function provideClientHead({ init, ...options }: CreateClientHeadOptions = {}): EnvironmentProviders {
  return provideHead(() => {
    const head = createAppHead({ document: inject(DOCUMENT), ...options, unwrap })
    if (isDevMode()) checkInternals(inject(DOCUMENT))
    expectApp(head)
    attach(head, pushEntry, arrange, hydrating => begin(head, hydrating), init)
    return head
  })
}
