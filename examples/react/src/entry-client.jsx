import { createHead, UnheadProvider } from '@unhead/react/client'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { App } from './App.jsx'

const head = createHead()

hydrateRoot(
  document.querySelector('#app'),
  <StrictMode>
    <UnheadProvider value={head}>
      <App initialPath={location.pathname} />
    </UnheadProvider>
  </StrictMode>,
)
