import { type EnvironmentProviders, inject, makeEnvironmentProviders, provideEnvironmentInitializer } from '@angular/core'
import type { AnyHead } from 'unhead/types'
import { HEAD, SERVER_HEAD } from './context'

/** Provides the head that `create` makes, unless there is a server's, as soon as the application is created. */
export function provideHead(create: () => AnyHead): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: HEAD, useFactory: () => inject(SERVER_HEAD, { optional: true }) ?? create() },
    provideEnvironmentInitializer(() => inject(HEAD)),
  ])
}
