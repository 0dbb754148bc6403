import { Component, computed, input, signal } from '@angular/core'
import { useHead, useSeoMeta } from '@unhead/angular/lazy'
import type { Animal } from './animals'

@Component({
  selector: 'app-animal-page',
  template: `
    <h1>{{ animal().title }}</h1>
    <p class="lead">{{ animal().description }}</p>
    <button (click)="sightings.set(sightings() + 1)">I saw one</button>
  `,
})
export class AnimalPage {
  readonly animal = input.required<Animal>()
  readonly sightings = signal(0)
  readonly path = computed(() => `/${this.animal().path}`)

  constructor() {
    useHead({
      title: () => this.sightings() ? `(${this.sightings()}) ${this.animal().title}` : this.animal().title,
      link: [{ rel: 'canonical', href: this.path }],
      bodyAttrs: { class: () => this.animal().theme },
    })
    useSeoMeta(() => ({ description: this.animal().description, ogUrl: this.path, ogType: 'article' }))
  }
}
