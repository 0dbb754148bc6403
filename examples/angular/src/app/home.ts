import { Component } from '@angular/core'
import { useHead, useSeoMeta } from '@unhead/angular/lazy'

@Component({
  selector: 'app-home',
  template: `<h1>{{ title }}</h1><p class="lead">{{ description }}</p>`,
})
export class Home {
  readonly title = 'A field guide to the rocky shore'
  readonly description = 'Meet the animals that live between the tides, and learn when to look for them and how to leave their pools as you found them.'

  constructor() {
    useHead({ title: this.title, link: [{ rel: 'canonical', href: '/' }] })
    useSeoMeta({ description: this.description, ogUrl: '/' })
  }
}
