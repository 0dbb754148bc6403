import { Component, signal } from '@angular/core'
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser'
import { provideClientHead, useHead, useSeoMeta } from '@unhead/angular/lazy'

class App {
  product = signal({ name: 'Kettle', image: '/kettle.png' })

  constructor() {
    useHead({ title: () => this.product().name })
    useSeoMeta({ description: 'Boils in three minutes.', ogImage: () => this.product().image })
  }
}

bootstrapApplication(Component({ selector: 'app-root', template: '{{ product().name }}' })(App), { providers: [provideClientHydration(), provideClientHead()] })
