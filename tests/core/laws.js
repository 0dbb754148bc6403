// Runs in the browser. Each law returns nothing if it holds, or else its smallest counterexample.
import fc from 'fast-check'
import { createAppHead, createRecorder, replay } from 'unhead/adapter'
import * as lazy from 'unhead/lazy'
import { inputs, listInputs, steps, text } from './arbitraries.js'
import './page.js'

/** Parsing HTML folds line endings and replaces NUL. */
const folded = value => value.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD')

function show(element, withText) {
  const read = (name) => {
    if (name === 'class') return [...element.classList].sort()
    if (name !== 'style') return folded(element.getAttribute(name))
    return [...element.style].sort().map(item => `${item}:${element.style.getPropertyValue(item)}${element.style.getPropertyPriority(item)}`)
  }
  return [element.localName, ...element.getAttributeNames().sort().map(name => `${name}=${read(name)}`), withText ? folded(element.textContent) : ''].join(' ')
}

const isLoaded = element => element.matches('script:not([type]), link[rel=stylesheet]')

/** With `loosely`, the order of scripts and stylesheets does not count. */
function picture(target, loosely) {
  return [target.head, target.body].map((parent) => {
    const children = [...parent.children]
    const free = loosely ? children.filter(isLoaded) : []
    return [show(target.documentElement), show(parent), children.filter(child => !free.includes(child)).map(child => show(child, true)), free.map(child => show(child, true)).sort()]
  })
}

function same(actual, expected) {
  const [a, b] = [actual, expected].map(value => JSON.stringify(value, null, 1))
  if (a !== b) throw new Error(`${a}\nis not\n${b}`)
}

const frames = []
const BLANK = '<main></main>'
const OWN = '<html lang="own" class="own" style="left: 0px;"><head><title>Own</title><meta name="description" content="own"><meta property="og:image" content="own">'
  + '<meta property="og:image:width" content="own"><link rel="canonical" href="/own"></head><body data-a="own"><main></main>'

async function load(html) {
  const target = frame(html)
  frames.push(target.defaultView.frameElement)
  if (target.readyState !== 'complete') await new Promise(resolve => target.defaultView.addEventListener('load', resolve))
  return target
}

function take(head, live, { action, target: pick, input }, options) {
  const index = pick % live.length
  if (action === 'push' || !live.length) live.push({ entry: head.push(input, options), input })
  else if (action === 'patch') live[index].entry.patch(live[index].input = input)
  else live.splice(index, 1)[0].entry.dispose()
}

/** Plays the steps on a head that starts with `start`, and returns the entries that are left. */
function play(target, start, actions) {
  const head = client.createHead({ document: target })
  const live = pushAll(head, start).map((entry, index) => ({ entry, input: start[index] }))
  for (const action of actions) take(head, live, action)
  return live
}

/** `play` as under an adapter. The first `quiet` steps come before the first pass, and none of them hydrates. */
function playAdapted(target, start, hydrating, actions, quiet) {
  const head = adapterHead(target)
  const live = pushAll(head, start, { hydrating }).map((entry, index) => ({ entry, input: start[index] }))
  actions.forEach((action, index) => {
    if (index >= quiet) head.render()
    take(head, live, action, { hydrating: false })
  })
  head.render()
  return [head, live]
}

/** The same tags as a server with another clock would give them. */
function withOtherValues(input) {
  const other = value => typeof value === 'string' ? `${value} on the server` : value
  return {
    ...input,
    title: other(input.title),
    meta: input.meta?.map(meta => ({ ...meta, content: other(meta.content) })),
    script: input.script?.map(script => script.type ? { ...script, textContent: { value: other(script.textContent.value) } } : script),
    htmlAttrs: input.htmlAttrs && { ...input.htmlAttrs, lang: other(input.htmlAttrs.lang) },
  }
}

/** The chunk of an adapter that has no framework. */
const ADAPTER = { start: (head, plugins) => replay(head, plugins, options => createAppHead({ ...options, schedule() {} })) }

const LAWS = {
  text: fc.asyncProperty(text, async (value) => {
    const input = {
      title: value,
      titleTemplate: '%s',
      meta: [{ name: 'a', content: value }],
      bodyAttrs: { 'data-a': value },
      script: [{ innerHTML: { value } }, { innerHTML: `window.value = ${JSON.stringify(value)}` }],
    }
    const live = await load(BLANK)
    client.createHead({ document: live, init: [input] })
    for (const target of [live, await load(serverPage([input]))]) {
      const plain = [target.querySelector('title').textContent, target.querySelector('meta').content, target.body.dataset.a]
      same(plain, Array(3).fill(target === live ? value : value.replaceAll('\0', '\uFFFD')))
      same([JSON.parse(target.querySelector('script[type]').textContent).value, target.defaultView.value], [value, value])
    }
  }),
  oneHead: fc.asyncProperty(inputs, async (start) => {
    const live = await load(BLANK)
    play(live, start, [])
    same(picture(live), picture(await load(serverPage(start))))
  }),
  hydration: fc.asyncProperty(inputs, async (start) => {
    const target = await load(serverPage(start))
    const changes = watch(target)
    window.runs = 0
    play(target, start, [])
    same([changes(), window.runs], [[], 0])
  }),
  oneByOne: fc.asyncProperty(listInputs, async (start) => {
    const target = await load(serverPage(start))
    const lists = () => ['[property]', '[name]', 'link'].map(selector => [...target.querySelectorAll(selector)].map(element => show(element)))
    const before = lists()
    const head = client.createHead({ document: target })
    const entries = start.map(input => head.push(input))
    same(lists(), before)
    for (const entry of entries) entry.dispose()
    same(picture(target), picture(await load(BLANK)))
  }),
  history: fc.asyncProperty(inputs, steps, fc.boolean(), async (start, actions, hydrates) => {
    const target = await load(hydrates ? serverPage(start) : BLANK)
    const live = play(target, start, actions)
    same(picture(target, true), picture(await load(serverPage(live.map(({ input }) => input))), true))
  }),
  noTrace: fc.asyncProperty(inputs, steps, fc.boolean(), async (start, actions, hydrates) => {
    const target = await load(hydrates ? serverPage(start) : OWN)
    for (const { entry } of play(target, start, actions)) entry.dispose()
    same(picture(target), picture(await load(hydrates ? BLANK : OWN)))
  }),
  hydratedIsOurs: fc.asyncProperty(inputs, steps, fc.nat(10), fc.boolean(), async (start, actions, quiet, differs) => {
    const target = await load(serverPage(differs ? start.map(withOtherValues) : start))
    const [head, live] = playAdapted(target, start, true, actions, quiet)
    same(picture(target, true), picture(await load(serverPage(live.map(({ input }) => input))), true))
    for (const { entry } of live) entry.dispose()
    head.render()
    same(picture(target), picture(await load(BLANK)))
  }),
  lazy: fc.asyncProperty(inputs, steps, fc.nat(10), fc.constantFrom('served', 'blank', 'own'), fc.boolean(), async (start, actions, arrival, page, isAdapted) => {
    const html = { served: serverPage(start), blank: BLANK, own: OWN }[page]
    const [hydrating, later] = isAdapted ? [page === 'served', false] : []
    const pictures = []
    for (const isLazy of [false, true]) {
      const target = await load(html)
      // The engine waits for its plugins, so these decide when it arrives.
      const { promise, resolve } = Promise.withResolvers()
      const options = { document: target, lazyPlugins: () => promise }
      const head = !isLazy ? isAdapted ? adapterHead(target) : client.createHead(options) : isAdapted ? createRecorder(options, async () => ADAPTER) : lazy.createHead(options)
      const arrive = () => (resolve([]), head.load?.())
      const live = pushAll(head, start, { hydrating }).map((entry, index) => ({ entry, input: start[index] }))
      head.finishHydration?.()
      for (const [index, action] of actions.entries()) {
        if (index === arrival) await arrive()
        head.render()
        take(head, live, action, { hydrating: later })
      }
      await arrive()
      head.render()
      // Where a new tag goes among the page's own depends on the tags that stood there at the time.
      const during = page === 'own' ? picture(target).flat(2).sort() : picture(target, true)
      for (const { entry } of live) entry.dispose()
      head.render()
      pictures.push([during, picture(target)])
    }
    same(pictures[1], pictures[0])
  }),
  mountedIsThePages: fc.asyncProperty(inputs, steps, fc.nat(10), async (start, actions, quiet) => {
    const html = serverPage(start)
    const target = await load(html)
    const [head, live] = playAdapted(target, start, false, actions, quiet)
    for (const { entry } of live) entry.dispose()
    head.render()
    same(picture(target), picture(await load(html)))
  }),
}

globalThis.checkLaw = async (name, settings) => {
  const law = LAWS[name].afterEach(() => frames.splice(0).forEach(element => element.remove()))
  const result = await fc.check(law, { ...settings, interruptAfterTimeLimit: 240_000, markInterruptAsFailure: true })
  if (result.failed) return `${fc.defaultReportMessage(result)}\n${result.errorInstance?.message}`
}
