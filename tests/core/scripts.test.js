import { useHead, useScript } from 'unhead'
import { createHead } from 'unhead/server'
import { beforeAll, expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { serve } from '../support/serve.js'
import { toPage } from './differential-document.js'
import { scriptOf } from './harness.js'

const SDK = `(window.log ??= []).push('ran'); window.sdk = { version: 2, name: 'sdk', events: { list: [], add(x) { this.list.push(x); return 1 } } }; window.onSdkReady?.()`
const routes = { '/sdk.js': SDK, '/missing.js': (_, response) => response.writeHead(404).end() }

describeInBrowser('useScript', ({ open }) => {
  let script
  beforeAll(async () => void (script = await scriptOf('scripts-page.js')))

  /** Runs `body(kit, argument)` in a new page. `errors` are the console errors that it provokes, beside failed requests. */
  async function run(body, { html = '<!doctype html>', argument, errors = [], ...options } = {}) {
    const page = await open(html, { script, ...options, routes: { ...routes, ...options.routes } })
    const result = await page.evaluate(`(async kit => { const result = await (${body})(kit, ${JSON.stringify(argument)}); await kit.task(); return result })(createKit())`)
    expect(page.problems.filter(problem => !problem.includes('404'))).toEqual(errors.map(text => expect.stringContaining(text)))
    return result
  }

  test('a script is shared by its key or src, is fetched once, and announces each status', async () => {
    let requests = 0
    const result = await run(async ({ head, use, log, tags }) => {
      head.hooks.hook('script:updated', ({ script }) => script.id === '/sdk.js' && log.push(script.status))
      const first = use('/sdk.js', { use: () => window.sdk, beforeInit: () => log.push('init') })
      const keyed = use({ key: 'k', src: '/a.js' }, { trigger: 'manual' })
      const shared = [use({ src: '/sdk.js' }, { beforeInit: () => log.push('init') }) === first, use({ key: 'k', src: '/b.js' }, { trigger: 'manual' }) === keyed]
      const found = [await first.load() === window.sdk, first.instance === window.sdk]
      return { shared, found, shown: tags(), removed: [first.signal.aborted, first.remove(), first.remove(), first.signal.aborted, keyed.remove(), await keyed.load()], left: tags(), log }
    }, { routes: { '/sdk.js': (_, response) => response.writeHead(200, { 'content-type': 'text/javascript', 'x-count': ++requests }).end(SDK) } })
    expect(result).toEqual({
      shared: [true, true],
      found: [true, true],
      shown: ['preload', '/sdk.js'],
      removed: [false, true, false, true, false, false],
      left: [],
      log: ['init', 'loading', 'ran', 'loaded', 'removed'],
    })
    expect(requests).toBe(1)
  })

  test('another origin gets one request for each script, with no cookie and no referrer', async () => {
    const requests = []
    const other = await serve(({ url, headers }, response) => {
      requests.push([url, headers.cookie, headers.referer, headers['sec-fetch-mode']])
      response.writeHead(200, { 'content-type': 'text/javascript', 'access-control-allow-origin': '*' }).end()
    })
    const result = await run(async ({ use }, origin) => {
      document.cookie = 'visitor=1; max-age=60'
      await use(`${origin}/classic.js`).load()
      await use({ src: `${origin}/module.js`, type: 'module' }).load()
      await use({ src: `${origin}/open.js`, crossOrigin: false, referrerPolicy: 'origin' }).load()
      return [document.scripts[0].defer, document.scripts[0].fetchPriority]
    }, { argument: other.url }).finally(other.close)
    expect(result).toEqual([true, 'low'])
    expect(requests).toEqual([
      ['/classic.js', undefined, undefined, 'cors'],
      ['/module.js', undefined, undefined, 'cors'],
      ['/open.js', 'visitor=1', expect.stringContaining('127.0.0.1'), 'no-cors'],
    ])
  })

  test('each kind of trigger loads when it says so, and is then cleaned up', async () => {
    expect(await run(async ({ use, task, log }) => {
      let fire, emit
      const scripts = Object.entries({
        client: 'client',
        server: 'server',
        manual: 'manual',
        null: null,
        true: true,
        false: false,
        resolved: Promise.resolve(),
        declined: Promise.resolve(false),
        rejected: Promise.reject(new Error('No consent')),
        now: load => (load(), () => log.push('now')),
        later: load => (fire = load, () => log.push('later')),
        store: { subscribe: listener => ((emit = listener)(false), () => log.push('store')) },
      }).map(([name, trigger]) => use(`/${name}`, { trigger }))
      const waiting = () => scripts.filter(script => script.status === 'awaitingLoad').map(script => script.id).join('')
      await task()
      const before = waiting()
      fire()
      emit(true)
      return [before, waiting(), log]
    })).toEqual(['/manual/null/false/declined/rejected/later/store', '/manual/null/false/declined/rejected', ['now', 'later', 'store']])
  })

  test('the helpers wait for a delay, an event or a service worker, and stop when the script is removed', async () => {
    expect(await run(async ({ use, ready, log, createScriptTriggerTimeout, createScriptTriggerInteraction, createScriptTriggerServiceWorker }) => {
      const scripts = [
        createScriptTriggerServiceWorker({ timeout: 0, onTimeout: () => log.push('cancelled') }),
        createScriptTriggerTimeout({ timeout: 1 }),
        createScriptTriggerServiceWorker({ timeout: 1, onTimeout: () => log.push('timeout') }),
        createScriptTriggerInteraction({ events: ['keydown', 'scroll'] }),
        createScriptTriggerInteraction({ events: ['click'], target: () => document.body }),
        createScriptTriggerServiceWorker({ timeout: 600_000 }),
      ].map((trigger, index) => use(`/${index}.js`, { trigger }))
      const note = () => log.push(scripts.map(script => +(script.status === 'loaded' || script.status === 'loading')).join(''))
      note()
      scripts[0].remove()
      await Promise.all([ready(scripts[1]), ready(scripts[2])])
      document.dispatchEvent(new Event('scroll'))
      document.head.click()
      note()
      document.body.click()
      note()
      const worker = await navigator.serviceWorker.register('/worker.js')
      await ready(scripts[5])
      log.push(use('/controlled.js', { trigger: createScriptTriggerServiceWorker() }).status)
      await worker.unregister()
      return log
    }, { routes: { '/worker.js': 'onactivate = () => clients.claim()' } })).toEqual(['000000', 'timeout', '011100', '011110', 'loading'])
  })

  test('every kind of failure reaches onError, and leaves no unhandled rejection', async () => {
    const fine = text => ['error', false, true, 2, expect.stringContaining(text)]
    expect(await run(({ use, importModule }) => Promise.all([
      use('/missing.js', { resolve: async ({ waitFor }) => await waitFor(() => {}) }),
      use('/a.js', { use: () => window.absent }),
      use('/b.js', { use: () => window.absent.api }),
      use('/c.js', { resolve: ({ waitFor }) => waitFor((_, reject) => reject(new Error('Refused'))) }),
      use({ key: 'chunk', loader: () => importModule('/missing.js') }),
    ].map(async (script) => {
      const errors = []
      script.proxy.track()
      script.onLoaded(() => errors.push('loaded'))
      script.onError(error => errors.push(error.message))
      const value = await script.load()
      script.onError(error => errors.push(error.message))
      return [script.status, value, script.signal.aborted, errors.length, errors[0]]
    })))).toEqual(['/missing.js did not load', 'gave no API', 'undefined', 'Refused', 'dynamically imported'].map(fine))
  })

  test('the proxy replays its calls in order before onLoaded, and one that fails stops nothing', async () => {
    expect(await run(async ({ use }) => {
      const script = use('/sdk.js', { use: () => window.sdk })
      const { add } = script.proxy.events
      add(1)
      script.proxy.absent()
      script.proxy.name = 'renamed'
      ;(await script.proxy).events.add(2)
      script.onLoaded(async () => { throw new Error('Callback') })
      script.onLoaded(sdk => sdk.events.add(3), { key: 'once' })
      script.onLoaded(sdk => sdk.events.add('again'), { key: 'once' })
      script.onLoaded(sdk => sdk.events.add('removed'))()
      await script.load()
      script.onLoaded(sdk => sdk.events.add(4))
      return [add(5), script.proxy.version, window.sdk.name, window.sdk.events.list]
    }, { errors: ['has no function absent', 'Callback'] })).toEqual([undefined, 2, 'renamed', [1, 2, 3, 4, 5]])
  })

  test('the proxy calls a stub at once, and keeps only what the stub lacks', async () => {
    expect(await run(async ({ use, log }) => {
      window.sdk = { consent: value => log.push(value) }
      const script = use('/sdk.js', { trigger: 'manual', use: () => window.sdk })
      script.proxy.events.add('queued')
      script.proxy.consent('denied')
      script.proxy.region = 'eu'
      log.push(window.sdk.region)
      await script.load()
      return [log, window.sdk.events.list]
    })).toEqual([['denied', 'eu', 'ran'], ['queued']])
  })

  test('the proxy of a removed script reaches the API of the one that was loaded in its place', async () => {
    expect(await run(async ({ use }) => {
      const failed = use('/missing.js', { use: () => window.sdk })
      await failed.load()
      failed.remove()
      failed.proxy.events.add('dropped')
      await use('/sdk.js').load()
      failed.proxy.events.add('reached')
      return [failed.src, failed.input.src, window.sdk.events.list]
    })).toEqual(['/missing.js', '/missing.js', ['reached']])
  })

  test('resolve can wait for the SDK’s own callback, and its clean-up runs once however the wait ends', async () => {
    expect(await run(async ({ use, log }) => {
      const resolve = name => ({ waitFor }) => waitFor((done) => {
        window[name] = () => done(window.sdk)
        return () => log.push(`cleaned ${name}`)
      })
      use('/never.js', { resolve: resolve('onNever') }).remove()
      const script = use('/sdk.js', { resolve: resolve('onSdkReady') })
      const late = use('/after.js', { use: async () => window.sdk })
      const callable = use('/callable.js', { resolve: ({ waitFor }) => waitFor(done => done(() => log.push('called'))) })
      const found = [(await script.load()).version, (await late.load()).version, typeof await callable.load()]
      script.remove()
      return [found, log]
    })).toEqual([[2, 2, 'function'], ['cleaned onNever', 'ran', 'cleaned onSdkReady']])
  })

  test('a loader runs once, when triggered, and writes no tag; an inline script counts as loaded', async () => {
    expect(await run(async ({ use, log, tags, importModule }) => {
      const input = { key: 'module', loader: ({ signal }) => (log.push(signal.aborted), importModule('/module.js')) }
      const script = use(input, { trigger: 'manual' })
      log.push(script.status)
      script.proxy.greet('queued')
      await use(input).load()
      await use({ innerHTML: 'log.push("inline")' }).load()
      return [log, script.status, tags()]
    }, { routes: { '/module.js': 'export const greet = text => log.push(text)' } })).toEqual([['awaitingLoad', false, 'queued', 'inline'], 'loaded', []])
  })

  test('a disposed scope loses its callbacks and triggers, and leaves the script to the others', async () => {
    expect(await run(async ({ use, log, task }) => {
      const gone = use('/sdk.js', { scope: true, trigger: Promise.resolve() })
      const kept = use('/sdk.js', { scope: true, trigger: 'manual' })
      gone.setupTriggerHandler(() => () => log.push('released'))
      gone.onLoaded(() => log.push('gone'))
      kept.onLoaded(() => log.push('kept'))
      gone.dispose()
      await task()
      log.push(kept.status, gone.signal.aborted, kept.signal.aborted, gone.script === kept.script)
      await kept.load()
      gone.onLoaded(() => log.push('gone'))
      gone.remove()
      return [...log, kept.status, kept.signal.aborted]
    })).toEqual(['released', 'awaitingLoad', true, false, true, 'ran', 'kept', 'removed', true])
  })

  test('a script that is removed and used again in one pass runs again', async () => {
    expect(await run(async ({ head, use, log }) => {
      const first = use('/sdk.js')
      await first.load()
      const release = head.hold()
      first.remove()
      const second = use('/sdk.js')
      release()
      await second.load()
      return [log, first.status, second.status]
    })).toEqual([['ran', 'ran'], 'removed', 'loaded'])
  })

  test('warmup fetches a script without running it, and the tag’s own handlers are called', async () => {
    expect(await run(async ({ use, log, tags }) => {
      const script = use({ src: '/sdk.js', onload: 'log.push(this.tagName, event.type)' }, { trigger: 'manual' })
      script.warmup('preload')
      script.warmup('preload')
      await new Promise(resolve => document.querySelector('link').onload = resolve)
      log.push(`${tags()}`)
      await script.load()
      await use({ src: '/missing.js', onError(event) { log.push(this.name, event.type) } }, { eventContext: { name: 'context' } }).load()
      return log
    })).toEqual(['preload', 'ran', 'SCRIPT', 'load', 'context', 'error'])
  })

  test.each([
    ['the defaults', {}],
    ['a nonce', { nonce: 'abc' }],
    ['defer: false', { defer: false }],
    ['a key', { key: 'sdk', async: true }],
  ])('a server-rendered script with %s runs once, and so does its onload, however many updates follow', async (_, props) => {
    const head = createHead()
    useScript(head, { src: '/sdk.js', onload() {}, ...props }, { trigger: 'server' })
    useHead(head, { script: [{ src: '/plain.js', onload() {}, ...props, key: undefined }] })
    const headers = props.nonce && { 'content-security-policy': `script-src 'nonce-abc'; script-src-attr 'unsafe-inline'` }
    const log = await run(async ({ head, use, log, task }, props) => {
      const before = [...document.scripts]
      const script = use({ src: '/sdk.js', onload: () => log.push('onload'), ...props }, { trigger: 'server', use: () => window.sdk })
      const plain = () => ({ script: [{ src: '/plain.js', onload: () => log.push('plain onload'), ...props, key: undefined }] })
      const entry = head.push(plain())
      script.onLoaded(sdk => log.push(sdk.name))
      for (const title of 'abc') {
        entry.patch({ title, ...plain() })
        head.invalidate()
        use({ src: '/sdk.js', ...props })
        await task()
      }
      return [...log, script.status, `same elements: ${[...document.scripts].every(element => before.includes(element))}`]
    }, { html: toPage(head.render()), argument: props, headers, routes: { '/plain.js': `(window.log ??= []).push('plain ran')` } })
    expect(log.sort()).toEqual(['loaded', 'onload', 'plain onload', 'plain ran', 'ran', 'same elements: true', 'sdk'])
  })

  test('a server-rendered script that failed before hydration reaches onError', async () => {
    const head = createHead()
    useScript(head, '/missing.js', { trigger: 'server' })
    const body = ({ use }) => new Promise(resolve => use('/missing.js', { trigger: 'server' }).onError(error => resolve(error.message)))
    expect(await run(body, { html: toPage(head.render()) })).toContain('did not load')
  })

  test('a script that the page’s template has loaded, or failed to, is not run again and has its status', async () => {
    expect(await run(async ({ use, log }) => {
      const scripts = [use('/sdk.js', { use: () => window.sdk }), use('/missing.js')]
      await Promise.all(scripts.map(script => script.load()))
      return [log, scripts.map(script => script.status)]
    }, { html: '<!doctype html><script src="/sdk.js"></script><script src="/missing.js"></script>' })).toEqual([['ran'], ['loaded', 'error']])
  })

  test('a second script from one file is loaded only once it has run itself', async () => {
    expect(await run(async ({ use, log }) => {
      for (const key of 'ab') await use({ key, src: '/sdk.js' }).load().then(() => log.push(key))
      return log
    })).toEqual(['ran', 'a', 'ran', 'b'])
  })

  test.each([
    ['in a later pass', { later: true }],
    ['in the same pass', {}],
    ['by its key', { later: true, tag: { key: 'k' } }],
    ['by its priority', { first: true, tag: { tagPriority: 'high' } }],
  ])('a script settles, and calls its handlers once, though an entry replaces its tag %s', async (_, argument) => {
    expect(await run(async ({ head, use, log }, { later, first, tag }) => {
      const statuses = []
      for (const src of ['/sdk.js', '/missing.js']) {
        const handlers = owner => ({ onload: () => log.push(`${owner} load`), onerror: () => log.push(`${owner} error`) })
        const key = tag?.key && src
        const replace = () => head.push({ script: [{ src, ...tag, key, ...handlers('entry') }] })
        const release = later ? undefined : head.hold()
        if (first) replace()
        const script = use({ src, key, ...handlers('script') })
        if (!first) replace()
        release?.()
        await new Promise(resolve => ['load', 'error'].forEach(type => document.querySelector(`script[src="${src}"]`).addEventListener(type, resolve)))
        statuses.push(script.status)
      }
      return [statuses, log.sort()]
    }, { argument })).toEqual([['loaded', 'error'], ['entry error', 'entry load', 'ran', 'script error', 'script load']])
  })

  test.each([['useScript', null], ['defer', { defer: true }], ['async: false', { async: false }]])('scripts added with %s run in written order, though the first arrives last', async (_, props) => {
    const { promise: secondArrived, resolve } = Promise.withResolvers()
    const first = (_, response) => secondArrived.then(() => response.writeHead(200, { 'content-type': 'text/javascript' }).end('log.push(1)'))
    expect(await run(async ({ head, use, log }, props) => {
      new PerformanceObserver(list => list.getEntries().some(({ name }) => name.endsWith('/2.js')) && fetch('/arrived')).observe({ type: 'resource' })
      const sources = ['/1.js', '/2.js']
      if (props) await new Promise(resolve => head.push({ script: sources.map(src => ({ src, ...props, onload: () => log.length === 2 && resolve() })) }))
      else await Promise.all(sources.map(src => use(src).load()))
      return log
    }, { argument: props, routes: { '/1.js': first, '/2.js': 'log.push(2)', '/arrived': (_, response) => resolve(response.end()) } })).toEqual([1, 2])
  })
})
