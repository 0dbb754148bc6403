import { createStreamableHead } from '@unhead/vue/stream/server'
import { pipeToNodeWritable, renderToNodeStream, renderToWebStream } from 'vue/server-renderer'
import { describeStreaming } from '../streaming.js'
import { bundleWithVue } from './bundle.js'
import { createApp } from './streaming-app.js'

const from = render => ({ options, data, template }) => {
  const { head, wrapStream } = createStreamableHead(options)
  return wrapStream(render(createApp(head, data)), template)
}

describeStreaming({
  inOrder: true,
  renderers: {
    Web: from(renderToWebStream),
    Readable: from(renderToNodeStream),
    Node({ options, data, template, response }) {
      const { head, wrap } = createStreamableHead(options)
      wrap(writable => pipeToNodeWritable(createApp(head, data), {}, writable), template)(response)
    },
  },
  bundle: () => bundleWithVue(`
    import { createStreamableHead } from '@unhead/vue/stream/client'
    import { createApp } from './streaming-app.js'
    createApp(createStreamableHead(), 'Tea').mount('#app')
  `, { resolveDir: import.meta.dirname }),
})
