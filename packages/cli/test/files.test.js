import { symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { page, useCommand } from './support.js'

const site = useCommand()
const canonical = href => `<link rel="canonical" href="${href}">`
const alternates = hrefs => Object.entries(hrefs).map(([code, href]) => `<link rel="alternate" hreflang="${code}" href="${href}">`).join('')
const NOINDEX = '<meta name="robots" content="noindex">'

describe('one page', () => {
  test('well-made pages are clean', async () => {
    const { status, stdout } = await site({
      'index.html': page('Home', canonical('http://localhost/'), `<svg><title>Icon</title></svg><script src="/a.js"></script><template>${canonical('/x')}</template>`),
      'minified.html': '<!doctype html><meta charset=utf-8><title>Small</title><meta name=description content=Small><p>Hi<script>"</head>"</script>',
      'misnested.html': page('Old', '', '<table>text<b><meta itemprop="a" name="author" content=""><tr><td>a</table><b><p>a</b>b'),
      '404.html': '<!doctype html><title>Home</title>',
      'private.html': `<!doctype html><title>Home</title>${NOINDEX}`,
      'moved.html': `<meta http-equiv="refresh" content="0;url=/">${canonical('../')}`,
      'google123.html': 'google-site-verification: google123.html',
      'node_modules/a/index.html': '<html>',
    }).run(['check', '.'])
    expect(stdout).toBe('Checked 6 pages: no warnings, 1 fragment skipped.\n')
    expect(status).toBe(0)
  })

  test('mistakes of markup are found at their lines', async () => {
    const { found, status } = await site({
      'a.html': page('A', `<img src="a.png">\n${canonical('https://a.example/a')}`),
      'b.html': page('B', '', canonical('https://a.example/b')),
      'c.html': `Warning: deprecated\n${page('C')}`,
      'd.html': '<!doctype html><head><meta name="description" content="D"></head><body><svg><title>Icon</title></svg>',
      'e.html': page('E', '<title>Other</title>\n<script type="application/ld+json">{a}</script>'),
      'f.html': page('F', '<div></div>').replace('<body>', ''),
      'g.html': page('G').replace('<meta charset', `<!--${'-é'.repeat(400)}--><meta charset`),
      'h.html': page('H', `<noscript><img src="a.gif"></noscript>${canonical('https://a.example/h')}`),
    }).check('.')
    expect(found).toEqual([
      'a.html:6 head-ended-early',
      'a.html:7 canonical-outside-head',
      'b.html:8 canonical-outside-head',
      'c.html:1 head-ended-early',
      'd.html:1 missing-title',
      'e.html:6 conflicting-tags',
      'e.html:7 invalid-json-ld',
      'f.html:6 head-ended-early',
      'g.html:3 charset-not-early',
      'h.html:6 head-ended-early',
    ])
    expect(status).toBe(1)
  })

  test('text beyond ASCII needs a charset, and only the first 1,024 bytes limit its place', async () => {
    const bare = title => page(title).replace('<meta charset="utf-8">', '')
    const { found } = await site({
      'a.html': bare('A').replace('<body>', '<body>é'),
      'b.html': bare('B'),
      'c.html': page('Cé').replace('utf-8', 'no-such-code'),
      'd.html': bare('Dé').replace('</head>', '<link rel="icon" href="/a"><meta charset="utf-8"></head>'),
      'e.html': bare('E').replace('<head>', `<head><!--${'-'.repeat(950)}--><meta http-equiv="content-type" content="text/html; charset=utf-8">`),
      'moved.html': `<!doctype html><title>/a</title>${canonical('https://a.example/a')}${NOINDEX}<meta charset="utf-8"><meta http-equiv="refresh" content="0; url=/a">`,
    }).check('.')
    expect(found).toEqual(['a.html:2 missing-charset', 'c.html:2 missing-charset', 'e.html:2 charset-not-early'])
  })

  test('the shell of an app needs no title, and a page with content does', async () => {
    const shell = body => `<!doctype html><head><script type="module" src="/a.js"></script></head><body>${body}</body>`
    const { found } = await site({
      '200.html': shell('<p>One moment</p>'),
      '404.html': shell('<app-root></app-root>'),
      'app.html': shell('<noscript>Turn on JavaScript</noscript><div id="app">Loading…</div>').replace('<head>', '<head><meta charset="utf-8">'),
      'page.html': shell('<div id="app">Hello</div>'),
    }).check('.')
    expect(found).toEqual(['app.html:1 empty-shell', 'page.html:1 missing-title', 'page.html:1 missing-description'])
  })

  test('<script/> ends its element in XHTML, and not in HTML', async () => {
    const closed = title => page(title).replace('<title>', '<script src="/a.js" defer="defer"/><style/><title>')
    const xhtml = title => closed(title).replace('<html', '<html xmlns="http://www.w3.org/1999/xhtml"')
    const data = '<script type="application/ld+json"><![CDATA[{}]]></script></head>'
    const { pages, found } = await site({ 'a.xhtml': xhtml('A').replace('</head>', data), 'b.html': xhtml('B'), 'c.html': closed('C') }).check('.')
    expect(pages.map(({ title }) => title)).toEqual(['A', 'B', null])
    expect(found.filter(line => !line.startsWith('c'))).toEqual(['b.html:4 xhtml-in-html-file'])
    expect(found).toContain('c.html:4 self-closed-element')
  })

  test('the encoding and the line ends change nothing', async () => {
    const text = page('Café € <b>ouvert</b>', canonical('/é'))
    const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le')
    const legacy = declaration => Buffer.from(text.replace('charset="utf-8"', declaration).replaceAll('€', '\x80'), 'latin1')
    const forms = [
      text,
      `\uFEFF${text}`,
      utf16,
      Buffer.from(utf16).swap16(),
      utf16.subarray(2),
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      `\uFEFF${text.replace('<meta charset="utf-8">', '')}`,
      legacy('charset="windows-1252"'),
      legacy('http-equiv="Content-Type" content="text/html; charset=ISO-8859-1"'),
    ]
    const { pages } = await site(Object.fromEntries(forms.map((form, index) => [`${index}.html`, form]))).check('.', '--rule', 'duplicate-title=off', '--rule', 'duplicate-description=off')
    expect(pages[0]).toMatchObject({ title: 'Café € <b>ouvert</b>', findings: [{ id: 'html-in-title', line: 4 }, { id: 'non-absolute-canonical', line: 6 }] })
    expect(pages).toEqual(forms.map((_, index) => ({ ...pages[0], source: `${index}.html` })))
  })

  test('a multi-byte code page is read, and one that is not declared is named', async () => {
    const { pages, found } = await site({
      'a.html': Buffer.from(page('\x93\xFA\x96\x7B').replace('utf-8', 'shift_jis'), 'latin1'),
      'b.html': Buffer.from(page('Café'), 'latin1'),
    }).check('.')
    expect(pages[0].title).toBe('日本')
    expect(found).toEqual(['b.html:4 invalid-encoding'])
  })
})

describe('across pages', () => {
  test('duplicates are found, but not among copies with one canonical or translations', async () => {
    const both = alternates({ 'en-US': 'https://a.example/us/', 'en-GB': 'https://a.example/gb/' })
    const { found, pages } = await site({
      'a.html': page('Same'),
      'b.html': page('Same', alternates({ de: '/a' })).replace('>Same', '>\n Same'),
      'post.html': page('Post', canonical('https://a.example/post')),
      'print.html': page('Post', canonical('https://a.example/post')),
      'us/index.html': page('Shop', both),
      'gb/index.html': page('Shop', both),
    }).check('.', 'a.html', '--rule', 'hreflang-missing-return=off', '--rule', 'non-absolute-hreflang=off')
    expect(found).toEqual(['a.html:4 duplicate-title', 'a.html:5 duplicate-description', 'b.html:4 duplicate-title', 'b.html:6 duplicate-description'])
    expect(pages[0].findings[0].message).toContain('"Same" is also that of b.html.')
  })

  test.each([[['.']], [['de/café.html', 'en/index.html', 'fr/index.html']]])('an alternate with no return link is found under a base path in %j', async (inputs) => {
    const [en, de, fr] = ['en/', 'de/caf%C3%A9', 'fr/index.html'].map(path => `https://a.example/docs/${path}`)
    const { found, pages } = await site({
      'en/index.html': page('En', alternates({ en, de, fr, es: 'https://elsewhere.example/fr/' })),
      'de/café.html': page('De', alternates({ en: '../en/', de })),
      'fr/index.html': page('Fr'),
    }).check(...inputs, '--rule', 'non-absolute-hreflang=off')
    expect(found).toEqual(['en/index.html:6 hreflang-missing-return'])
    expect(pages[1].findings[0].message).toContain('hreflang="fr"')
  })

  test('a canonical that points at a noindex page is found, on this site only', async () => {
    const { check } = site({
      'index.html': page('Home', canonical('https://a.example/')),
      'a.html': page('A', canonical('https://a.example/hidden/')),
      'b.html': page('B', canonical('https://elsewhere.example/hidden/')),
      'hidden/index.html': page('Hidden', NOINDEX + canonical('https://a.example/hidden/')),
    })
    expect((await check('.')).found).toEqual(['a.html:6 canonical-to-noindex'])
    expect((await check('.', '--site', 'https://elsewhere.example')).found).toEqual(['b.html:6 canonical-to-noindex'])
  })
})

describe('the command', () => {
  test('prints file, line and column, in colour only on request, and no control character of a page', async () => {
    const { run } = site({ 'a.html': page('A', canonical('/\u001B[2J')) })
    expect((await run(['check', 'a.html'])).stdout).toBe(
      'a.html:6:1 warning <link rel="canonical" href="/\\u001b[2J"> is not an absolute URL. Start it with https:// and the host. [non-absolute-canonical]\n\nChecked 1 page: 1 warning.\n',
    )
    expect((await run(['check', 'a.html'], { FORCE_COLOR: '1' })).stdout).toContain('\u001B[33mwarning')
  })

  test('prints a finding that pages share once, and warnings before notes', async () => {
    const { stdout } = await site({
      'a.html': page('A', '<script type="module" defer src="/m.js"></script><script src="app.js"></script>'),
      'b/index.html': page('B', `<script src="../app.js"></script>${canonical('/b')}`),
    }).run(['check', '.'])
    expect(stdout.replace(/<.* \[/g, '[')).toBe([
      '2 pages: warning [render-blocking-script]\n  a.html:6:50\n  b/index.html:6:1\n',
      'b/index.html:6:34 warning [non-absolute-canonical]\n',
      'a.html:6:1 note [defer-on-module-script]\n',
      'Checked 2 pages: 3 warnings, 1 note.\n',
    ].join('\n'))
  })

  test('one mistake of a template is printed once, though each page has its own value, and JSON keeps them all', async () => {
    const { run, check } = site(Object.fromEntries(Array.from({ length: 52 }, (_, index) => [`${index}.html`, page('Same', canonical(`/${index}`))])))
    const { stdout } = await run(['check', '.'])
    expect(stdout.match(/^52 pages.*?:|\[[a-z-]+\]/gm)).toEqual(['52 pages:', '[duplicate-title]', '52 pages:', '[duplicate-description]', '52 pages, such as:', '[non-absolute-canonical]'])
    expect(stdout).toContain('and 32 more')
    expect((await check('.')).pages[0].findings.at(-1)).toEqual({ id: 'non-absolute-canonical', severity: 'warn', message: expect.stringContaining('"/0"'), line: 6, column: 1 })
  })

  test('takes limits and severities, and notes do not fail it', async () => {
    const { check } = site({ 'a.html': page('A', '<link rel="preload" as="image" href="/a.png">') })
    expect(await check('.', '--rule', 'too-many-preloads=info,max=0')).toMatchObject({ status: 0, found: ['a.html:6 too-many-preloads'], summary: { warnings: 0, notes: 1 } })
  })

  test('names what it cannot read, and checks the rest', async () => {
    const { folder, check } = site({ 'a.html': page('A', canonical('/a')), 'binary.html': Buffer.alloc(9), 'deep.html': page('D', '', '<span>'.repeat(10_001)), 'huge.html': '', 'empty/a.txt': '' })
    truncateSync(join(folder, 'huge.html'), 32 * 1024 * 1024 + 1)
    symlinkSync('nowhere', join(folder, 'link.html'))
    symlinkSync('.', join(folder, 'loop'))
    const { status, found, errors, stderr } = await check('.', 'absent.html', 'empty')
    expect(Object.fromEntries(errors.map(({ source, message }) => [source, message]))).toEqual({
      'empty': expect.stringContaining('no .html file'),
      'binary.html': expect.stringContaining('binary'),
      'deep.html': expect.stringContaining('10,000 deep'),
      'huge.html': expect.stringContaining('32 MB'),
      'link.html': expect.stringContaining('no such file'),
      'absent.html': expect.stringContaining('no such file'),
    })
    expect(stderr).toContain('[unhead] Cannot check huge.html: ')
    expect([status, found]).toEqual([2, ['a.html:6 non-absolute-canonical']])
  })

  test.each([
    ['', 'No command'],
    ['check', 'nothing to check'],
    ['check . --jsno', '--jsno'],
    ['check . --timeout soon', '"soon"'],
    ['check . --max-pages 0', '"0"'],
    ['check . --rule missing-titel=off', 'no rule "missing-titel"'],
    ['check . --rule too-many-preloads=warn,most=1', 'Use "max"'],
    ['check . --report a.html', 'would replace a.html'],
  ])('refuses "%s"', async (line, message) => {
    expect(await site({ 'a.html': page('A') }).run(line.split(' ').filter(Boolean))).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
  })

  test('tells its usage and version', async () => {
    expect(await site().run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: unhead check') })
    expect((await site().run(['--version'])).stdout).toBe('3.900.0\n')
  })
})
