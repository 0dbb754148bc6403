import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { root } from '../support/sources.js'

test('the built server entries run with web globals alone, as on an edge runtime', async () => {
  const contents = `
    import { useSeoMeta } from 'unhead'
    import { PromisesPlugin } from 'unhead/plugins'
    import { createHead, cspHashes, transformHtmlTemplate } from 'unhead/server'
    import { createStreamableHead, wrapStream } from 'unhead/stream/server'

    export async function run() {
      const head = createHead({ disableDefaults: true, plugins: [PromisesPlugin], init: [{ script: ['a()'] }] })
      useSeoMeta(head, { title: async () => 'Edge' })
      await head.settled({ timeout: 10_000 })
      const streamed = createStreamableHead({ init: [{ title: 'Streamed' }] }).head
      const stream = wrapStream(streamed, new Response('<p>Body</p>').body, '<html><head></head><body></body></html>')
      return [transformHtmlTemplate(head, '<!doctype html><title>x</title>'), JSON.stringify(await cspHashes(head)), await new Response(stream).text()]
    }`
  // On the neutral platform an import of a Node module fails the build.
  const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, bundle: true, write: false, platform: 'neutral', format: 'iife', globalName: 'worker', tsconfigRaw: {} })
  const globals = { AbortController, ReadableStream, Response, TextDecoder, TextEncoder, TransformStream, URL, btoa, clearTimeout, console, crypto, performance, queueMicrotask, setTimeout }
  const [page, hashes, streamed] = await runInNewContext(`${outputFiles[0].text}; worker.run()`, globals)
  expect(page).toMatch(/<title>Edge<\/title>\s*<script>a\(\)<\/script>/)
  expect(hashes).toContain('sha256-')
  expect(streamed).toMatch(/<title>Streamed<\/title>.*<p>Body<\/p>/s)
})
