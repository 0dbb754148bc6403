import { createStreamableHead, HeadStream, prepareStreamingTemplate } from '@unhead/solid-js/stream/server'
import { join } from 'node:path'
import { describeStreaming } from '../streaming.js'
import { buildForBrowser } from './build.js'
import { createApp } from './streaming-app.jsx'

export function streamingCases(root, plugin, major, version) {
  const render = (head, data) => major.renderToStream(createApp(major, { head, data, HeadStream }))
  describeStreaming({
    headScript: () => major.generateHydrationScript(),
    renderers: {
      Node({ options, data, template, response }) {
        const { head, wrap } = createStreamableHead(options)
        wrap(render(head, data).pipe, template)(response)
      },
      Web({ options, data, template }) {
        const { head, wrapStream } = createStreamableHead(options)
        const { readable, writable } = new TransformStream()
        render(head, data).pipeTo(writable)
        return wrapStream(readable, template)
      },
      ...version === 1 && { HeadStream({ data, template, response }) {
        const { head } = createStreamableHead()
        const app = render(head, data)
        const { shell, end } = prepareStreamingTemplate(head, template)
        response.write(shell)
        app.pipe({ write: chunk => response.write(chunk), end: () => response.end(end) })
      } },
    },
    bundle: () => buildForBrowser(join(root, 'streaming-client.js'), { root, plugin, mode: 'production' }),
  })
}
