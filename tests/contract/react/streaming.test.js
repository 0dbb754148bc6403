import { createStreamableHead, HeadStream, prepareStreamingTemplate, UnheadProvider } from '@unhead/react/stream/server'
import { PassThrough } from 'node:stream'
import { createElement as h } from 'react'
import { renderToPipeableStream, renderToReadableStream } from 'react-dom/server'
import { bundle } from '../../support/bundle.js'
import { describeStreaming } from '../streaming.js'
import { App } from './streaming-app.js'

const app = (head, data) => h(UnheadProvider, { value: head }, h(App, { data, HeadStream }))

describeStreaming({
  renderers: {
    Node({ options, data, template, response }) {
      const { head, onShellReady, wrap } = createStreamableHead(options)
      wrap(renderToPipeableStream(app(head, data), { onShellReady }).pipe, template)(response)
    },
    async Web({ options, data, template }) {
      const { head, wrapStream } = createStreamableHead(options)
      return wrapStream(await renderToReadableStream(app(head, data)), template)
    },
    async HeadStream({ data, template, response }) {
      const { head, onShellReady, shellReady } = createStreamableHead()
      const { pipe } = renderToPipeableStream(app(head, data), { onShellReady })
      await shellReady
      const { shell, end } = prepareStreamingTemplate(head, template)
      response.write(shell)
      pipe(new PassThrough()).on('end', () => response.end(end)).pipe(response, { end: false })
    },
  },
  bundle: () => bundle(`
    import { createStreamableHead, HeadStream, UnheadProvider } from '@unhead/react/stream/client'
    import { createElement as h } from 'react'
    import { hydrateRoot } from 'react-dom/client'
    import { App } from './streaming-app.js'
    hydrateRoot(document.querySelector('#app'), h(UnheadProvider, { value: createStreamableHead() }, h(App, { data: Promise.resolve('Tea'), HeadStream })))
  `, { resolveDir: import.meta.dirname }),
})
