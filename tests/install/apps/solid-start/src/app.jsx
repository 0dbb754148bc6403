import { Router } from '@solidjs/router'
import { FileRoutes } from '@solidjs/start/router'
import { HeadProvider } from '@unhead/solid-js/start'
import { createStreamableHead } from '@unhead/solid-js/stream/client'
import { Layout } from './layout.jsx'

export default function App() {
  return (
    <HeadProvider create={createStreamableHead}>
      <Router root={Layout}><FileRoutes /></Router>
    </HeadProvider>
  )
}
