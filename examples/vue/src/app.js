import { createSSRApp } from 'vue'
import { createRouter } from 'vue-router'
import App from './App.vue'

const routes = [
  { path: '/', component: () => import('./pages/HomePage.vue') },
  { path: '/:slug(anemones|crabs)', component: () => import('./pages/AnimalPage.vue'), props: true },
  { path: '/:rest(.*)', component: () => import('./pages/MissingPage.vue'), meta: { status: 404 } },
]

export function createApp(history) {
  const router = createRouter({ history, routes, sensitive: true })
  return { app: createSSRApp(App).use(router), router }
}
