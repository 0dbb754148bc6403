import { createStreamableHead as createSolidHead } from '@unhead/solid-js/stream/server'
import { createStreamableHead, renderShell, renderSSRHeadSuspenseChunk } from 'unhead/stream/server'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { openApp, streamOf, TEMPLATE, textOf } from './support.js'

const broken = () => JSON.parse('{')

describe.each([['in a template', TEMPLATE, '<p>'], ['as a document', undefined, '<html><body><p>']])('the app\'s stream, %s,', (_, template, start) => {
  it.each(['end', 'fail', 'cancel', 'bad chunk'])('is unlocked after: %s', async (ending) => {
    const app = openApp()
    const stream = ending === 'bad chunk' ? ReadableStream.from([start, 1]) : app.stream
    const page = createStreamableHead().wrapStream(stream, template)
    app.write(start)
    expect(stream.locked).toBe(true)
    if (ending === 'end') app.end()
    if (ending === 'fail') app.fail(new Error('Broken'))
    const [{ status }] = await Promise.allSettled([ending === 'cancel' ? page.cancel() : textOf(page)])
    expect([status, stream.locked]).toEqual([/end|cancel/.test(ending) ? 'fulfilled' : 'rejected', false])
  })

  it('may have failed, or fail to stop, when the page is cancelled', async () => {
    const app = openApp()
    app.write(start)
    const reader = createStreamableHead().wrapStream(app.stream, template).getReader()
    await reader.read()
    app.fail(new Error('Broken'))
    await expect(reader.cancel()).resolves.toBeUndefined()
    const stubborn = new ReadableStream({ cancel: broken })
    await expect(createStreamableHead().wrapStream(stubborn, template).cancel()).resolves.toBeUndefined()
    expect([app.stream.locked, stubborn.locked]).toEqual([false, false])
  })
})

describe('a late entry that cannot be read', () => {
  it.each([
    ['a getter', { meta: [{ name: 'a', content: broken }] }],
    ['a title template', { titleTemplate: broken }],
  ])('throws once, and blocks no other entry: %s', (_, input) => {
    const { head } = createStreamableHead({ init: [{ title: 'Early' }] })
    renderShell(head)
    head.push({ meta: [{ name: 'before', content: 'Before' }] })
    const entry = head.push(input)
    head.push({ title: 'After' })
    expect(() => renderSSRHeadSuspenseChunk(head)).toThrow('JSON')
    expect(renderSSRHeadSuspenseChunk(head)).toMatch(/"After".*"Before"/)
    entry.patch({ meta: [{ name: 'a', content: 'Mended' }] })
    expect(renderSSRHeadSuspenseChunk(head)).toContain('Mended')
  })

  it('keeps the tags that it had', () => {
    const { head } = createStreamableHead()
    const entry = head.push({ title: 'Early' })
    renderShell(head)
    entry.patch({ title: broken })
    expect(() => renderSSRHeadSuspenseChunk(head)).toThrow('Cannot read title')
    expect(renderSSRHeadSuspenseChunk(head)).toBe('')
  })

  it.each([false, true])('is logged once by wrapStream, which goes on (holdShell: %s)', async (holdShell) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const { head, wrapStream } = createStreamableHead({ holdShell })
    const html = await textOf(wrapStream(streamOf([() => head.push({ title: broken }), '<p>a</p>', () => head.push({ title: 'Late' })]), TEMPLATE))
    expect(html).toMatch(/Late.*<\/html>$/s)
    expect(log.mock.calls).toEqual([[expect.objectContaining({ message: expect.stringContaining('Cannot read title') })]])
  })

  it('is not blamed for a hook that throws', async () => {
    const { head } = createStreamableHead()
    renderShell(head)
    head.push({ title: 'Late' })
    const unhook = head.hooks.hook('tags:resolve', broken)
    expect(() => renderSSRHeadSuspenseChunk(head)).toThrow('JSON')
    unhook()
    expect(renderSSRHeadSuspenseChunk(head)).toContain('Late')
  })
})

it('releases Solid\'s shell at onCompleteShell(), before the app has written', async () => {
  const { head, wrapStream, onCompleteShell } = createSolidHead()
  const first = wrapStream(openApp().stream, TEMPLATE).getReader().read()
  await new Promise(setImmediate)
  head.push({ title: 'In the shell' })
  onCompleteShell()
  expect(new TextDecoder().decode((await first).value)).toContain('<title>In the shell</title>')
})
