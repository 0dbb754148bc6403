import { beforeAll, expect, test } from 'vitest'
import { useSchemaOrg } from '@unhead/schema-org'
import { useHeadSafe } from 'unhead'
import { MinifyPlugin, TemplateParamsPlugin } from 'unhead/plugins'
import { createHead, cspHashes, linkHeader, renderSSRHead, transformHtmlTemplate } from 'unhead/server'
import { describeInBrowser } from '../support/browser.js'
import { bundle } from '../support/bundle.js'

const NONCE = 'c2VjcmV0+/=='
const NONCE_ONLY = `script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'`
const TRUSTED = 'require-trusted-types-for \'script\'; trusted-types app'
const EMPTY = '<!doctype html><html><head></head><body></body></html>'

let script
beforeAll(async () => {
  script = await bundle(`
    import { useHeadSafe } from 'unhead'
    import { bindEntry } from 'unhead/adapter'
    import { createHead } from 'unhead/client'
    import { MinifyPlugin } from 'unhead/plugins'
    Object.assign(window, { bindEntry, createHead, MinifyPlugin, useHeadSafe, log: window.log ?? [] })
    window.mutationsOf = (change) => {
      const observer = new MutationObserver(() => {})
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true })
      change()
      return observer.takeRecords().map(({ type, target }) => type + ' ' + target.nodeName)
    }`, { format: 'iife' })
})

const render = (input, options) => renderSSRHead(createHead({ disableDefaults: true, init: [input], ...options })).headTags
const missing = (_, response) => response.writeHead(404).end()
const routes = { '/a.js': '(window.log ??= []).push("a")', '/b.js': '(window.log ??= []).push("b")', '/a.css': 'body{margin:3px}', '/b.css': 'body{padding:4px}', '/gone.js': missing }
// Chromium reports each violation on the console.
const problems = page => page.problems.filter(text => !text.includes('404'))
const bodyStyle = (page, ...names) => page.evaluate(names => names.map(name => getComputedStyle(document.body)[name]), names)

test.each([
  [{ script: [{ src: '/a.js' }] }, true],
  [{ script: ['go()'] }, true],
  [{ style: ['a{}'] }, true],
  [{ link: [{ rel: 'Alternate StyleSheet', href: '/a' }] }, true],
  [{ link: [{ rel: 'modulepreload', href: '/a' }] }, true],
  [{ link: [{ rel: 'preload', as: 'script', href: '/a' }] }, true],
  [{ link: [{ rel: 'preload', as: 'style', href: '/a' }] }, true],
  [{ link: [{ rel: 'preload', as: 'font', href: '/a' }] }, false],
  [{ link: [{ rel: 'icon', href: '/a' }] }, false],
  [{ script: [{ src: '/a.js', nonce: false }] }, false],
  [{ script: [{ src: '/a.js', nonce: 'own' }] }, false],
  [{ script: [{ key: 'blank' }], noscript: ['<p>'] }, false],
])('the server gives %j the nonce: %s', (input, expected) => {
  expect(render(input, { nonce: 'abc' }).includes(' nonce="abc"')).toBe(expected)
})

test('tags from hooks and plugins get the nonce, and untrusted ones do not', () => {
  const add = text => ({ tags }) => void tags.push({ tag: 'script', props: {}, innerHTML: text })
  const head = createHead({ nonce: 'abc', hooks: { 'entries:resolve': add('one()'), 'tags:resolve': add('two()'), 'ssr:render': add('three()') } })
  useSchemaOrg(head, [{ '@type': 'Thing', 'name': 'x' }])
  useHeadSafe(head, { script: [{ type: 'application/json', textContent: '[1]', nonce: 'abc' }] })
  const { headTags, bodyTags } = renderSSRHead(head)
  for (const name of ['one', 'two', 'three']) expect(headTags).toContain(`<script nonce="abc">${name}()</script>`)
  expect(headTags).toContain('<script type="application/json">[1]</script>')
  expect(bodyTags).toMatch(/^<script [^>]*nonce="abc"/)
})

test('a template\'s tag gets the nonce only if it has the attribute', () => {
  const page = transformHtmlTemplate(createHead({ nonce: 'abc' }), '<head><script src="/a.js"></script><script nonce="VITE" src="/b.js"></script><style nonce>a{}</style></head>')
  expect(page).toContain('<script src="/a.js"></script><script nonce="abc" src="/b.js"></script><style nonce="abc">a{}</style>')
})

test('a nonce stays text, has to be a string, and does not outlast its head', () => {
  const input = { script: ['go()'] }
  expect(render(input, { nonce: '"><x' })).toBe('<script nonce="&quot;>&lt;x">go()</script>')
  expect(render(input)).toBe('<script>go()</script>')
  expect(() => createHead({ nonce: new Uint8Array(16) })).toThrow('not a string')
})

test('cspHashes leaves out files and data, and refuses to vouch for inline handlers that were printed', async () => {
  const head = createHead({ init: [{ script: [{ src: '/a.js' }, { innerHTML: { a: 1 } }, 'alert(\'Hello, world.\');'] }] })
  renderSSRHead(head)
  expect(await cspHashes(head)).toEqual({ script: ['\'sha256-qznLcsROx4GACP2dm0UCKCzCG+HiZ1guq6ZZDob/Tng=\''], style: [] })
  const late = createHead({ init: [{ script: [{ src: '/a.js', onload() {} }] }] })
  renderSSRHead(late)
  await expect(cspHashes(late)).rejects.toThrow('before rendering')
})

describeInBrowser('under a policy', ({ open }) => {
  const under = (policy, html, more) => open(html, { script, routes: { ...routes, ...more?.routes }, headers: { 'content-security-policy': policy, ...more?.headers } })
  const handled = () => ({
    link: [{ rel: 'stylesheet', href: '/a.css', onload: () => window.log.push('css loaded') }],
    style: ['body { color: rgb(1, 2, 3) }'],
    script: [
      { src: '/a.js', onload: () => window.log.push('loaded'), onerror: () => window.log.push('wrong') },
      { src: '/gone.js', tagPosition: 'bodyClose', onload: () => window.log.push('wrong'), onerror: () => window.log.push('failed') },
    ],
  })

  test.each(['nonce', 'hashes'])('with %s, hydration writes nothing and calls each handler once', async (kind) => {
    const head = createHead({ nonce: kind === 'nonce' ? NONCE : undefined, init: [handled()] })
    const hashes = kind === 'hashes' && await cspHashes(head)
    const policy = hashes ? `script-src 'self' ${hashes.script.join(' ')}; style-src 'self' ${hashes.style.join(' ')}` : NONCE_ONLY
    const page = await under(policy, transformHtmlTemplate(head, EMPTY))
    await page.evaluate(`window.input = ${handled}`)
    expect(await page.evaluate(() => window.mutationsOf(() => {
      const entry = window.createHead().push(window.input())
      entry.patch(window.input())
    }))).toEqual([])
    expect(await page.evaluate('log')).toEqual(['a', 'loaded', 'failed', 'css loaded'])
    expect(await bodyStyle(page, 'margin', 'color')).toEqual(['3px', 'rgb(1, 2, 3)'])
    expect(problems(page)).toEqual([])
  })

  test('a script with its own nonce has its handler called once', async () => {
    const input = () => ({ script: [{ src: '/a.js', nonce: 'own', onload: () => window.log.push('loaded') }] })
    const page = await under('script-src \'nonce-own\'', transformHtmlTemplate(createHead({ init: [input()] }), EMPTY))
    await page.evaluate(`createHead().push((${input})()); 0`)
    expect(await page.evaluate('log')).toEqual(['a', 'loaded'])
    expect(problems(page)).toEqual([])
  })

  test('a handler is called once when the client starts while the event is on its way', async () => {
    const head = createHead({ nonce: NONCE, init: [{ script: [{ src: '/b.js', onload() {} }] }] })
    const start = `${script};document.addEventListener('load', () => createHead().push({ script: [{ src: '/b.js', onload: () => log.push('loaded') }] }), { capture: true, once: true })`
    const page = await under(NONCE_ONLY, transformHtmlTemplate(head, EMPTY), { routes: { '/b.js': start } })
    expect(await page.evaluate('log')).toEqual(['loaded'])
  })

  test('the client keeps the document\'s nonce after its tags have gone, and sets only the property', async () => {
    const page = await under(NONCE_ONLY, transformHtmlTemplate(createHead({ nonce: NONCE, init: [{ style: ['a{}'] }] }), EMPTY))
    await page.evaluate(async () => {
      const head = window.createHead()
      head.push({ style: ['a{}'] }).dispose()
      window.useHeadSafe(head, { script: [{ id: 'safe', type: 'application/json', textContent: '[1]' }] })
      head.push({ script: ['log.push("inline")'], style: [{ key: 'theme', innerHTML: 'a{}' }] }).patch({ style: [{ key: 'theme', innerHTML: 'body{color:rgb(4,5,6)}' }] })
      await new Promise(onload => head.push({ script: [{ src: '/b.js', onload }] }))
      await new Promise(onload => head.push({ link: [{ rel: 'stylesheet', href: '/b.css', onload }] }))
      await new Promise(onload => head.push({ link: [{ rel: 'modulepreload', href: '/a.js', onload }] }))
    })
    expect(await page.evaluate('[log, safe.nonce, document.querySelectorAll("[nonce]").length]')).toEqual([['inline', 'b'], '', 0])
    expect(await bodyStyle(page, 'padding', 'color')).toEqual(['4px', 'rgb(4, 5, 6)'])
    expect(problems(page)).toEqual([])
  })

  test('scripts and styles each get their own nonce, and the option overrides both', async () => {
    const page = await under('script-src \'nonce-one\' \'nonce-given\'; style-src \'nonce-two\'', '<style nonce="two"></style><script nonce="one"></script>')
    expect(await page.evaluate(() => {
      window.createHead().push({ script: [{ id: 'a', innerHTML: 'log.push(1)' }], style: [{ id: 'b', innerHTML: 'a{}' }] })
      window.createHead({ nonce: 'given' }).push({ script: [{ id: 'c', innerHTML: 'log.push(2)' }] })
      return [window.log, ...['a', 'b', 'c'].map(id => document.getElementById(id).nonce)]
    })).toEqual([[1, 2], 'one', 'two', 'given'])
    expect(problems(page)).toEqual([])
  })

  test('hashes fit what is printed: escaped, filled in, minified, changed by a hook, or the template\'s', async () => {
    const head = createHead({
      plugins: [MinifyPlugin(), TemplateParamsPlugin],
      hooks: { 'ssr:rendered': ({ html }) => void (html.bodyTags += '<script>log.push("hook")</script>') },
      init: [{
        templateParams: { name: 'é😀' },
        script: [{ innerHTML: 'log.push( "</script>", `a\r\nb`, "%name\0" ) // note', processTemplateParams: true }, { type: 'importmap', innerHTML: { imports: {} } }],
        style: [{ innerHTML: 'body {\r\n margin: 7px }', tagPosition: 'bodyOpen' }],
      }],
    })
    const template = '<!doctype html><head><script>\r\nwindow.log = []</script></head><body><style>body{padding:8px}</style></body>'
    const { script, style } = await cspHashes(head, template)
    const page = await under(`script-src ${script.join(' ')}; style-src ${style.join(' ')}`, transformHtmlTemplate(head, template))
    expect(await page.evaluate('log')).toEqual(['</script>', 'a\nb', 'é😀\uFFFD', 'hook'])
    expect(await bodyStyle(page, 'margin', 'padding')).toEqual(['7px', '8px'])
    expect(problems(page)).toEqual([])
  })

  test('hashes follow the rules of SVG inside it, and those of HTML after it', async () => {
    const template = `<!doctype html><head></head><body><script>window.log = []</script>
      <svg><title/><style/></svg><script>log.push('after &amp;')</script>
      <svg><style><![CDATA[html > body { margin: 7px }]]>\r\n<!-- gone -->html &gt; body { padding: 8px }</style>
        <script>log.push(1 &lt; 2)</script><foreignObject><script>log.push('&lt;')</script></foreignObject></svg></body>`
    const head = createHead()
    const { script, style } = await cspHashes(head, template)
    const page = await under(`script-src ${script.join(' ')}; style-src ${style.join(' ')}`, transformHtmlTemplate(head, template))
    expect(await page.evaluate('log')).toEqual(['after &amp;', true, '&lt;'])
    expect(await bodyStyle(page, 'margin', 'padding')).toEqual(['7px', '8px'])
    expect(problems(page)).toEqual([])
  })

  test.each([false, true])('hydration leaves minified tags alone (the client has the plugin: %s)', async (hasPlugin) => {
    const input = {
      script: ['window.log = [ ...window.log ?? [], 1 ]', { key: 'two', innerHTML: 'log.push( 2 ) // two' }, '// nothing', { type: 'application/ld+json', innerHTML: '{ "a": "<" }' }],
      style: ['body { margin: 1px }', { id: 'theme', media: 'all', innerHTML: 'body { padding: 2px }' }],
    }
    const html = transformHtmlTemplate(createHead({ nonce: NONCE, plugins: [MinifyPlugin()], init: [input] }), EMPTY)
    expect(html).toContain('>log.push(2)<')
    const page = await under(`${NONCE_ONLY}; ${TRUSTED}`, html)
    expect(await page.evaluate(([input, hasPlugin]) => window.mutationsOf(() => {
      window.entry = window.createHead({ plugins: hasPlugin ? [window.MinifyPlugin()] : [] }).push(input)
      window.entry.patch(input)
    }), [input, hasPlugin])).toEqual([])
    await page.evaluate(() => window.entry.patch({ style: [{ id: 'theme', innerHTML: 'body { padding: 5px }' }] }))
    expect(await page.evaluate('[log, document.querySelectorAll("script, style").length, theme.media]')).toEqual([[1, 2], 1, ''])
    expect(await bodyStyle(page, 'padding')).toEqual(['5px'])
    expect(problems(page)).toEqual([])
  })

  test('Trusted Types: data, styles and noscript are written, patched, moved and restored with no policy', async () => {
    const page = await under(TRUSTED, '<!doctype html><script id="own" type="application/json">[0]</script><body>')
    const seen = await page.evaluate(() => {
      const input = (n, more) => ({
        script: [{ id: 'data', type: 'application/ld+json', innerHTML: { n }, ...more }, { id: 'own', innerHTML: [n] }],
        style: [{ id: 'css', innerHTML: `a{order:${n}}` }],
        noscript: [{ id: 'pixel', innerHTML: `<img src="/${n}?a&amp;b">` }],
      })
      const read = () => ['data', 'own', 'css', 'pixel'].map(id => document.getElementById(id)?.textContent).join(' ').trim()
      const entry = window.createHead().push(input(1))
      const other = window.createHead()
      return [
        () => {},
        () => entry.patch(input(2)),
        () => entry.patch(input(2, { tagPosition: 'bodyClose' })),
        () => other.push({ script: [{ id: 'data', innerHTML: [9] }] }).dispose(),
        () => entry.dispose(),
      ].map(step => (step(), read()))
    })
    const state = n => `{"n":${n}} [${n}] a{order:${n}} <img src="/${n}?a&amp;b">`
    expect(seen).toEqual([state(1), state(2), state(2), state(2), '[0]'])
    expect(problems(page)).toEqual([])
  })

  test('Trusted Types: values are accepted through hooks, merging and adapters', async () => {
    const page = await under(TRUSTED, EMPTY)
    await page.evaluate(async () => {
      const policy = window.trustedTypes.createPolicy('app', { createScript: text => text, createScriptURL: text => text, createHTML: text => text })
      const head = window.createHead({ hooks: { 'tags:resolve': () => {} } })
      head.push({ script: [policy.createScript('log.push("</script>")')], noscript: [policy.createHTML('<p>no</p>')], bodyAttrs: { onclick: policy.createScript('log.push("click")') } })
      head.push({ bodyAttrs: { class: 'merged' } })
      window.bindEntry(head, () => ({ script: [{ textContent: () => policy.createScript('log.push("bound")') }] })).show()
      const release = head.hold()
      head.push({ script: [{ key: 'b', src: policy.createScriptURL('/b.js') }] })
      await new Promise((onload) => {
        head.push({ script: [{ key: 'b', onload }] })
        release()
      })
      document.body.click()
    })
    expect(await page.evaluate('[log, document.querySelector("noscript").textContent]')).toEqual([['</script>', 'bound', 'b', 'click'], '<p>no</p>'])
    expect(problems(page)).toEqual([])
  })

  test('Trusted Types: only executable strings go through the policy, which may refuse one', async () => {
    const page = await under(TRUSTED, EMPTY)
    const asked = await page.evaluate(async () => {
      const asked = []
      const check = (text) => {
        if (text.includes('bad')) throw new Error('not allowed')
        asked.push(text)
        return text
      }
      const head = window.createHead({ trustedTypesPolicy: window.trustedTypes.createPolicy('app', { createScript: check, createScriptURL: check }) })
      await new Promise(onload => head.push({
        script: [{ src: '/bad.js', onerror: () => window.log.push('refused') }, 'log.push(1)', { innerHTML: [1] }, { src: '/b.js', onload }],
        style: ['a{}'],
        htmlAttrs: { onclick: 'log.push(2)' },
      }))
      document.body.click()
      return asked
    })
    expect(asked.sort()).toEqual(['/b.js', 'log.push(1)', 'log.push(2)'])
    expect(await page.evaluate('[log, document.scripts.length]')).toEqual([[1, 'refused', 'b', 2], 3])
    expect(problems(page)).toEqual([expect.stringContaining('[unhead] The src of a <script> was refused')])
  })

  test('Trusted Types: a refused tag is reported once, leaves no element and does not stop the others', async () => {
    const page = await under(TRUSTED, EMPTY)
    const seen = await page.evaluate(() => {
      const head = window.createHead()
      const link = more => ({ link: [{ key: 'a', rel: 'icon', href: 'data:,', ...more }] })
      const refused = head.push(link({ onload: 'go()' }))
      const rest = head.push({ script: ['go()'], title: 'Still here', bodyAttrs: { onclick: 'go()', class: 'kept' } })
      refused.patch(link({ onload: 'go()', media: 'print' }))
      head.push({ htmlAttrs: { lang: 'en' } }).dispose()
      const seen = [document.documentElement.innerHTML]
      refused.patch(link())
      rest.dispose()
      return [...seen, document.documentElement.innerHTML]
    })
    expect(seen).toEqual(['<head><title>Still here</title></head><body class="kept"></body>', '<head><link rel="icon" href="data:," data-hid="a"></head><body></body>'])
    expect(page.problems.flatMap(text => /\[unhead\] The (.+) was refused/.exec(text)?.[1] ?? [])).toEqual(['onload of a <link>', 'onclick of a <body>', 'text of a <script>', 'onload of a <link>'])
  })

  test('a Link header makes the very requests that the tags would, under a nonce', async () => {
    const urls = ['/a,b;c.css?x="1", <y>', '/é 😀.css', '/line\r\nbreak.css']
    const link = [...urls.map(href => ({ rel: 'stylesheet', href })), { rel: 'stylesheet', href: '/wide.css', media: 'screen and (min-width: 10px)' }]
    const head = createHead({ nonce: NONCE, init: [{ link: [...link, { rel: 'preload', as: 'style', href: '/narrow.css', media: 'screen and (max-width: 10px)' }] }] })
    const paths = link.map(({ href }) => new URL(href, 'http://localhost').href.slice(16))
    const requests = []
    const note = (request, response) => {
      requests.push(request.url)
      response.writeHead(200, { 'content-type': 'text/css' }).end()
    }
    const page = await under(NONCE_ONLY, `<!doctype html><meta charset="utf-8"><script nonce="${NONCE}"></script>`, {
      headers: { link: linkHeader(head) },
      routes: Object.fromEntries([...paths, '/narrow.css'].map(path => [path, note])),
    })
    await expect.poll(() => requests.length, { timeout: 30_000 }).toBe(4)
    await page.evaluate(link => Promise.all(link.map(props => new Promise(onload => window.createHead().push({ link: [{ ...props, onload }] })))), link)
    expect(requests.sort()).toEqual(paths.sort())
    expect(problems(page).filter(text => !text.includes('not used within'))).toEqual([])
  })
})
