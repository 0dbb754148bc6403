import { Root, treeProviders } from './tree.js'
import { enableProdMode, runInInjectionContext } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { injectHead } from '@unhead/angular'
import { provideServerHead } from '@unhead/angular/server'

export * from './tree.js'

// Development mode prints a line for each request.
enableProdMode()

export async function render(node, options) {
  const errors = []
  let head
  async function bootstrap(context) {
    const providers = [provideServerRendering(), treeProviders(node, { errors, hydrate: true }), options ? provideServerHead(options) : []]
    const app = await bootstrapApplication(Root, { providers }, context)
    if (options) head = runInInjectionContext(app.injector, injectHead)
    return app
  }
  const html = await renderApplication(bootstrap, { document: '<!doctype html><html><head></head><body><div id="app"></div></body></html>' })
  if (errors.length) throw errors[0]
  return { head, html }
}
