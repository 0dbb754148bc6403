import { DOCUMENT, type EnvironmentProviders, inject, makeEnvironmentProviders, provideEnvironmentInitializer } from '@angular/core'
import { createAppHead } from 'unhead/adapter'
import type { CreateClientHeadOptions } from 'unhead/types'
import { attach } from './application'
import { HEAD, SERVER_HEAD, unwrap } from './context'
import { pushEntry } from './scope'

export type { CreateClientHeadOptions } from 'unhead/types'

/**
 * Gives the application a head that keeps its document up to date.
 * @example
 * bootstrapApplication(App, { providers: [provideClientHead({ init: [{ titleTemplate: '%s | Shop' }] })] })
 */
export function provideClientHead({ init = [], ...options }: CreateClientHeadOptions = {}): EnvironmentProviders {
  const create = (): unknown => {
    const head = createAppHead({ document: inject(DOCUMENT), ...options, unwrap })
    const { injector, closeGroup } = attach(head)
    // As entries of the application, these do not overwrite what the server rendered for a page that has yet to hydrate.
    for (const input of init) if (input) pushEntry(head, injector, input)
    closeGroup()
    return head
  }
  return makeEnvironmentProviders([
    { provide: HEAD, useFactory: () => inject(SERVER_HEAD, { optional: true }) ?? create() },
    provideEnvironmentInitializer(() => inject(HEAD)),
  ])
}
