import { createHead, UnheadContext } from '@unhead/solid-js/client'
import { hydrate } from 'solid-js/web'
import { App } from './App.jsx'

const head = createHead()

hydrate(() => (
  <UnheadContext.Provider value={head}>
    <App origin={location.origin} path={location.pathname} />
  </UnheadContext.Provider>
), document.getElementById('app'))
