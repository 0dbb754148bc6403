import { component } from './support.js'
import { enableProdMode, inject, PendingTasks, provideZonelessChangeDetection, resource, signal } from '@angular/core'
import { bootstrapApplication, provideClientHydration, withIncrementalHydration } from '@angular/platform-browser'
import { provideRouter, Router, RouterOutlet } from '@angular/router'
import { provideClientHead, useHead, useSeoMeta } from '@unhead/angular'
import { provideRouteHead } from '@unhead/angular/router'

enableProdMode()

export const options = { init: [{ titleTemplate: '%s | Shop' }] }
export const stock = signal(1)

/** Each part has a meta of its own, which shows its place, and competes for the description. */
const tagsOf = name => ({ meta: [{ name: `part-${name}`, content: name }, { name: 'description', content: name }] })
const layout = (name, input) => component(`app-${name}`, () => useHead({ ...tagsOf(name), ...input }), '<router-outlet />', [RouterOutlet])
const Empty = component('app-empty')

/** In the browser, the test says when the data arrives. */
const Loads = component('app-loads', () => {
  const product = resource({ loader: async () => await globalThis.product ?? 'Kettle' })
  useSeoMeta({ title: () => product.value() ?? globalThis.placeholder, description: product.value })
})
const Defers = component('app-defers', (self) => {
  self.isWanted = () => stock() > 1
  // With no chunk to load, the server would be stable just before it renders the block.
  inject(PendingTasks).run(() => new Promise(resolve => setTimeout(resolve, 10)))
}, '@defer (hydrate when isWanted()) { <app-loads /> }', [Loads])

const routes = [
  { path: 'plain', component: Empty },
  { path: 'titled', title: 'Tea & <b>', component: Empty },
  { path: 'loads', component: Loads },
  { path: 'defers', component: Defers },
  {
    path: 'shop',
    title: 'Catalogue',
    data: { head: tagsOf('shop-route') },
    component: layout('shop', { title: 'Layout' }),
    children: [
      { path: '', component: Empty },
      { path: 'live', data: { head: { title: () => `${stock()} left` } }, component: Empty },
      {
        path: 'items',
        data: { head: tagsOf('group-route') },
        loadChildren: async () => [{
          path: ':name',
          title: route => route.params.name,
          resolve: { head: async route => tagsOf(route.params.name) },
          loadComponent: async () => Item,
        }],
      },
    ],
  },
]
const Item = layout('item')
const Root = layout('root', { title: 'Welcome' })

export function start(providers = [], context) {
  // Angular 20 has neither of these by default.
  const features = [provideZonelessChangeDetection(), provideClientHydration(withIncrementalHydration())]
  return bootstrapApplication(Root, { providers: [provideRouter(routes), features, provideClientHead(options), provideRouteHead(), providers] }, context)
}

export async function navigate(app, url) {
  await app.injector.get(Router).navigateByUrl(url)
  await app.whenStable()
}
