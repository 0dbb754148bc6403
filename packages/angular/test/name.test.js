import { component } from './support.js'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { injectHead, useHead } from '@unhead/angular'
import { provideServerHead } from '@unhead/angular/server'
import { explain } from 'unhead/validate'
import { expect, test } from 'vitest'

test('in development an entry carries its component\'s selector', async () => {
  let name
  const root = component('app-root', () => {
    useHead({ title: 'T' })
    name = explain(injectHead()).identities.find(({ identity }) => identity === 'title').winner.entry.name
  })
  const bootstrap = context => bootstrapApplication(root, { providers: [provideServerRendering(), provideServerHead()] }, context)
  await renderApplication(bootstrap, { document: '<app-root></app-root>' })
  expect(name).toBe('app-root')
})
