import { DOCUMENT, type EnvironmentProviders, inject } from '@angular/core'
import { createRecorder } from 'unhead/adapter'
import type { LazyHeadOptions } from 'unhead/lazy'
import { attach } from '../application'
import { provideHead } from '../provide'
import { importEngine } from './import-engine'
import { record } from './record'

/**
 * Gives the application a head whose engine loads at idle after hydration, or at the first change.
 * @example
 * bootstrapApplication(App, { providers: [provideClientHydration(), provideClientHead()] })
 */
export function provideClientHead({ init, ...options }: LazyHeadOptions = {}): EnvironmentProviders {
  return provideHead(() => {
    const head = createRecorder({ document: inject(DOCUMENT), ...options }, importEngine)
    attach(
      head,
      record,
      group => head.record(engine => engine.arrange(group)),
      hydrating => head.recordMount(hydrating, engine => engine.begin(head, hydrating)),
      init,
    )
    return head
  })
}
