import { createHead, transformHtmlTemplate, UnheadProvider } from '@unhead/react/server'
import { renderToReadableStream } from 'react-dom/server'
import { App, pages } from './App.jsx'

export async function render(template, path) {
  const head = createHead()
  const stream = await renderToReadableStream(
    <UnheadProvider value={head}>
      <App initialPath={path} />
    </UnheadProvider>,
  )
  await stream.allReady
  const markup = await new Response(stream).text()
  const html = transformHtmlTemplate(head, template.replace('<!--app-->', () => markup))
  return { status: pages.has(path) ? 200 : 404, html }
}
