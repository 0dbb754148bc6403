import { type EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core'
import { BEFORE_APP_SERIALIZED, PlatformState } from '@angular/platform-server'
import { createHead, transformHtmlTemplate } from 'unhead/server'
import type { CreateServerHeadOptions } from 'unhead/types'
import { applications, attach } from './application'
import { arrange } from './arrange'
import * as composables from './composables'
import { HEAD, SERVER_HEAD, unwrap } from './context'
import { pushEntry } from './scope'

export type { CreateServerHeadOptions } from 'unhead/types'

/** The options of a server head, and how long a request waits for it. */
export interface ProvideServerHeadOptions extends CreateServerHeadOptions {
  /** The milliseconds to wait for the values of `PromisesPlugin` once the application is stable; 5,000 by default. */
  timeout?: number
}

function createSerializer(timeout: number): () => Promise<void> {
  const head = inject(SERVER_HEAD)
  const state = inject(PlatformState)
  return async () => {
    await head.settled({ timeout })
    // The tags go into the page's text and not its DOM, whose serializer would escape the content of a noscript again.
    const { renderToString } = state
    state.renderToString = () => {
      state.renderToString = renderToString
      applications.get(head)!.arrange()
      return transformHtmlTemplate(head, state.renderToString())
    }
  }
}

/**
 * Gives each request a head of its own, and renders it into the page.
 * @example
 * mergeApplicationConfig(appConfig, { providers: [provideServerRendering(), provideServerHead()] })
 */
export function provideServerHead({ timeout = 5000, ...options }: ProvideServerHeadOptions = {}): EnvironmentProviders {
  if (typeof timeout !== 'number' || !(timeout >= 0))
    throw new TypeError(`[unhead] The timeout is ${String(timeout)}. Pass a number of milliseconds, or Infinity.`)
  const create = (): unknown => {
    const head = createHead({ ...options, unwrap })
    attach(head, pushEntry, arrange).composables = composables
    return head
  }
  return makeEnvironmentProviders([
    { provide: SERVER_HEAD, useFactory: create },
    { provide: HEAD, useExisting: SERVER_HEAD },
    { provide: BEFORE_APP_SERIALIZED, useFactory: () => createSerializer(timeout), multi: true },
  ])
}
