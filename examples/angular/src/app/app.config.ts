import type { ApplicationConfig } from '@angular/core'
import { provideClientHydration } from '@angular/platform-browser'
import { provideRouter, withComponentInputBinding } from '@angular/router'
import { provideClientHead } from '@unhead/angular/lazy'
import { provideRouteHead } from '@unhead/angular/router'
import { routes } from './app.routes'
import { headOptions } from './head'

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter(routes, withComponentInputBinding()),
    provideClientHydration(),
    provideClientHead(headOptions),
    provideRouteHead(),
  ],
}
