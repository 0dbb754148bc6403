import { Root, treeProviders } from './tree.js'
import { provideAppInitializer, runInInjectionContext } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { injectHead } from '@unhead/angular'
import { provideClientHead } from '@unhead/angular/client'

export * from './tree.js'
export * as ordinary from '../../../packages/angular/src/index.ts'

export async function mount(node, options, { hydrate, beforeMount }) {
  const errors = []
  const initializer = beforeMount ? provideAppInitializer(() => beforeMount(injectHead()).then(last => last?.())) : []
  const app = await bootstrapApplication(Root, { providers: [treeProviders(node, { errors, hydrate }), options ? provideClientHead(options) : [], initializer] })
  if (errors.length) {
    app.destroy()
    throw errors[0]
  }
  return { head: runInInjectionContext(app.injector, injectHead), unmount: () => app.destroy() }
}
