import type { Routes } from '@angular/router'
import { animals } from './animals'
import { Home } from './home'
import { NotFound } from './not-found'

export const routes: Routes = [
  { path: '', component: Home },
  ...animals.map(animal => ({
    path: animal.path,
    data: { animal },
    loadComponent: () => import('./animal-page').then(({ AnimalPage }) => AnimalPage),
  })),
  {
    path: '**',
    component: NotFound,
    title: 'This page has gone out with the tide',
    data: { head: { meta: [{ name: 'robots', content: 'noindex' }] } },
  },
]
