import { Component } from '@angular/core'
import { RouterLink, RouterOutlet } from '@angular/router'
import { useHead, useSeoMeta } from '@unhead/angular/lazy'

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <nav>
      <strong>Tidepool</strong>
      <a routerLink="/">Home</a>
      <a routerLink="/anemones">Anemones</a>
      <a routerLink="/crabs">Crabs</a>
    </nav>
    <main><router-outlet /></main>
  `,
})
export class App {
  constructor() {
    useHead({
      title: 'Life between the tides',
      noscript: [{ innerHTML: '<p class=lead>Counting sightings needs JavaScript.</p>', tagPosition: 'bodyOpen' }],
    })
    useSeoMeta({
      ogSiteName: 'Tidepool',
      ogType: 'website',
      ogImage: { url: '/cover.png', type: 'image/png', width: 1200, height: 630, alt: 'The word Tidepool above three waves' },
    })
  }
}
