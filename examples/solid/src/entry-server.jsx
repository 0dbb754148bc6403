import { createHead, transformHtmlTemplate, UnheadContext } from '@unhead/solid-js/server'
import { generateHydrationScript, renderToStringAsync } from 'solid-js/web'
import { App } from './App.jsx'

export { hasPage } from './animals.js'

export async function render(template, origin, path) {
  const head = createHead()
  const markup = await renderToStringAsync(() => (
    <UnheadContext.Provider value={head}>
      <App origin={origin} path={path} />
    </UnheadContext.Provider>
  ))
  const page = template.replace('<!--hydration-->', () => generateHydrationScript())
  return transformHtmlTemplate(head, page).replace('<!--app-->', () => markup)
}
