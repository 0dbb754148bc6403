import { createStreamableHead as createClientHead } from '@unhead/svelte/stream/client'
import { createStreamableHead, HeadStream, renderSSRHeadShell, UnheadContextKey } from '@unhead/svelte/stream/server'
import { JSDOM } from 'jsdom'
import { render } from 'svelte/server'
import { readable } from 'svelte/store'
import { expect, test } from 'vitest'
import Streamed from './fixtures/Streamed.svelte'

const template = '<!doctype html><html><head></head><body><!--app-html--></body></html>'
const part = (head, title) => render(Streamed, { props: { title: readable(title), HeadStream }, context: new Map([[UnheadContextKey, head]]) }).body
const load = html => new JSDOM(html, { runScripts: 'dangerously', url: 'https://shop.example/' }).window.document

test('a part that is rendered after the shell patches the head, and the client takes that over', async () => {
  const { head, wrapStream } = createStreamableHead()
  const app = new TransformStream()
  const writer = app.writable.getWriter()
  const write = title => writer.write(new TextEncoder().encode(part(head, title)))
  write('Shell')
  let html = ''
  let isShell = true
  for await (const chunk of wrapStream(app.readable, template).pipeThrough(new TextDecoderStream())) {
    html += chunk
    if (isShell) write('Late').then(() => writer.close())
    isShell = false
  }
  expect(html).toContain('<title>Shell</title>')
  const document = load(html)
  expect(document.title).toBe('Late')

  const client = createClientHead({ document })
  client.push({ title: 'Client' })
  await client.settled()
  expect([...document.querySelectorAll('title')].map(title => title.textContent)).toEqual(['Client'])
})

test('HeadStream writes the patch where no wrapper does', () => {
  const { head } = createStreamableHead()
  head.push({ title: 'Shell' })
  const shell = renderSSRHeadShell(head, template)
  expect(load(shell.replace('</body>', () => `${part(head, '</script>')}</body>`)).title).toBe('</script>')
})
