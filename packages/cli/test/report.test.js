import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { describeInBrowser } from '../../../tests/support/browser.js'
import { serve } from '../../../tests/support/serve.js'
import { page, useCommand } from './support.js'

const site = useCommand()
const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="12" height="6"/>'
const card = url => `<meta name="twitter:image" content="${url}">`

test('a report in the checked folder is not checked the next time, and is itself clean', async () => {
  const { check } = site({ 'a.html': page('A') })
  await check('.', '--report', 'out/report.html')
  expect(await check('.', '--report', 'out/report.html')).toMatchObject({ status: 0, summary: { pages: 1 } })
  expect(await check('out/report.html')).toMatchObject({ status: 0, found: [] })
})

test('a report that cannot be written is named after the results', async () => {
  expect(await site({ 'a.html': page('A') }).check('.', '--report', '.')).toMatchObject({ status: 2, summary: { pages: 1 }, stderr: expect.stringContaining('Cannot write .: It is a folder') })
})

test('an image of the site is embedded once, and one outside its folder never', async () => {
  const { folder, check } = site({
    'dist/a.html': page('A', card('https://a.example/cover.svg')),
    'dist/b.html': page('B', card('https://a.example/cover.svg')),
    'dist/c.html': page('C', card('https://a.example/..%2Foutside.svg')),
    'dist/cover.svg': IMAGE,
    'outside.svg': '<svg/>',
  })
  await check('dist', '--site', 'https://a.example', '--report', 'report.html')
  expect(readFileSync(join(folder, 'report.html'), 'utf8').match(/(?<=base64,)[^)]+/g)).toEqual([btoa(IMAGE)])
})

describeInBrowser('the report', ({ visit }) => {
  async function open(files, ...flags) {
    const requests = []
    const server = await serve((request, response) => {
      requests.push(request.url)
      response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(IMAGE)
    })
    onTestFinished(server.close)
    const { folder, check } = site(files(server.url))
    await check('.', '--report', 'report.html', ...flags)
    return { requests, report: await visit(pathToFileURL(join(folder, 'report.html')).href) }
  }

  test('shows a page’s text as text, loads nothing, and filters by rule', async () => {
    const text = '"><img src=x></style><script>document.title=1</script>'
    const { report, requests } = await open(url => ({ 'a.html': page('Clean'), '<i>.html': page(text, card(`${url}/a.svg`)) }))
    expect(await report.locator('article h2').allTextContents()).toEqual(['<i>.html', 'a.html'])
    expect(await report.locator('.headline, .name').allTextContents()).toEqual([text, text, 'Clean', 'Clean'])
    expect(await report.locator('.findings').textContent()).toContain(text)
    expect(await report.locator('script, img').count()).toBe(0)
    await report.click('label:has(#html-in-title)')
    expect(await report.locator('article:visible').count()).toBe(1)
    expect([requests, report.problems]).toEqual([[], []])
  })

  test('shows a shared finding once, with titles, what passed, the date and the version', async () => {
    const shared = '<meta name="viewport" content="user-scalable=no"><script src="/a.js"></script>'
    const { report } = await open(() => ({ 'a.html': page('A', shared), 'b.html': page('B', shared), 'c.html': page('C') }), '--rule', 'empty-title=off')
    expect(await report.locator('.findings strong').allTextContents()).toEqual(['Script holds up the first paint', 'Zooming is blocked'])
    expect(await report.locator('.findings > .warn a').allTextContents()).toEqual(['a.html:6:50', 'b.html:6:50'])
    const passed = await report.locator('.passed li').allTextContents()
    expect(['Missing title', 'Empty title', 'Zooming is blocked', 'Sitemap page that is noindex'].filter(title => passed.includes(title))).toEqual(['Missing title'])
    expect(await report.textContent('body > header')).toMatch(/\d{4}-\d\d-\d\d \d\d:\d\d UTC · unhead check 3\.900\.0/)
    await report.click('label:has(#viewport-user-scalable)')
    expect(await report.locator('.findings strong:visible').allTextContents()).toEqual(['Zooming is blocked'])
  })

  test('loads remote images when asked to', async () => {
    const { report, requests } = await open(url => ({ 'a.html': page('A', card(`${url}/a.svg`)) }), '--remote-images')
    await report.waitForFunction(() => document.querySelector('img').naturalWidth === 12)
    expect(requests).toEqual(['/a.svg'])
  })
})
