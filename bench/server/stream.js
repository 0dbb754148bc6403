import { createStreamableHead, prepareTemplate, wrapStream } from 'unhead/stream/server'

const TEMPLATE = '<!doctype html><html><head></head><body><div id="app"><!--app-html--></div></body></html>'
const ROW = '<li class="product"><a href="/teas/green">Green tea</a><p>Steamed leaves from the first harvest of the year.</p></li>'
const BODY_BYTES = 10_000_000

function body(chunk) {
  let left = Math.ceil(BODY_BYTES / chunk.length)
  return new ReadableStream({ pull: controller => left-- ? controller.enqueue(chunk) : controller.close() })
}

/** Reads a stream to its end, and returns its first chunk, which the harness compares. */
async function drain(stream) {
  const reader = stream.getReader()
  const { value } = await reader.read()
  while (!(await reader.read()).done);
  return new TextDecoder().decode(value).replace(/<script>.*?<\/script>/, '')
}

export const rows = [4096, 65_536].map((size) => {
  const chunk = new TextEncoder().encode(ROW.repeat(Math.round(size / ROW.length)))
  return {
    name: `streaming, 10 MB in chunks of ${size / 1024} kB`,
    allocations: false,
    prepare() {
      const template = prepareTemplate(TEMPLATE)
      return id => drain(wrapStream(createStreamableHead({ init: [{ title: `Teas ${id}` }] }).head, body(chunk), template))
    },
    others: { floor: () => () => drain(body(chunk)) },
  }
})
