import { Component, inject, RESPONSE_INIT } from '@angular/core'
import { useSeoMeta } from '@unhead/angular/lazy'

@Component({
  selector: 'app-not-found',
  template: `<h1>This page has gone out with the tide</h1><p>Try one of the links above.</p>`,
})
export class NotFound {
  constructor() {
    const response = inject(RESPONSE_INIT)
    if (response) response.status = 404
    useSeoMeta({
      description: 'There is no page at this address. Go back to the start of the guide to meet the animals of the rocky shore.',
    })
  }
}
