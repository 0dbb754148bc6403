import { useHead, useSeoMeta } from '@unhead/solid-js'
import { PromisesPlugin } from '@unhead/solid-js/plugins'
import { createHead, renderSSRHead } from '@unhead/solid-js/server'
import { createContext, createUniqueId, useContext } from 'solid-js'
import { expect, it } from 'vitest'

const later = value => new Promise(resolve => setTimeout(resolve, 0, value))
const tagsOf = head => renderSSRHead(head).headTags

function Title(props) {
  useHead({ title: props.text, meta: [{ name: props.text, content: 'here' }] })
  return <p>{props.text}</p>
}

export function serverCases({ Provider, Loading, Errored, load, renderToString, renderToStringAsync }, version) {
  async function render(App, options, renderer = renderToStringAsync) {
    const head = createHead({ disableDefaults: true, ...options })
    await renderer(() => <Provider value={head}><App /></Provider>)
    return head
  }
  const suspended = Page => () => <Loading fallback={<Title text="fallback" />}><Page /></Loading>

  it('keeps the entries after Solid has disposed a synchronous render', async () => {
    const head = await render(() => <Title text="page" />, {}, renderToString)
    await later()
    expect(tagsOf(head)).toContain('<title>page</title>')
  })

  it.for([
    ['an accessor', name => useHead({ title: name })],
    ['a function as the input', name => useHead(() => ({ title: name() }))],
    ['a property getter', name => useHead({ get title() { return name() } })],
    ['flat input', name => useSeoMeta({ title: name })],
  ])('renders async data that only the head reads, through %s', async ([, use]) => {
    const head = await render(suspended(() => void use(load(() => 'Loaded', later))))
    expect(tagsOf(head)).toBe('<title>Loaded</title>')
  })

  it('waits for data that depends on other data', async () => {
    const head = await render(suspended(() => void useHead({ title: load(load(() => 'One', later), text => later(`${text} two`)) })))
    expect(tagsOf(head)).toBe('<title>One two</title>')
  })

  it('renders data that is loaded outside any boundary', async () => {
    expect(tagsOf(await render(() => void useHead({ title: load(() => 'Loaded', later) })))).toBe('<title>Loaded</title>')
  })

  it('gives each request its own data, however late its head is rendered', async () => {
    const names = Array.from({ length: 50 }, (_, index) => `Request ${index}`)
    const heads = await Promise.all(names.map(name => render(suspended(() => void useHead({ title: load(() => name, later) })))))
    expect(heads.map(tagsOf)).toEqual(names.map(name => `<title>${name}</title>`))
  })

  it('leaves out what an attempt said before its data arrived', async () => {
    let hasArrived = false
    const head = await render(suspended(() => {
      const name = load(() => 'Loaded', text => later(text).finally(() => hasArrived = true))
      useHead(hasArrived ? { title: 'Loaded' } : { meta: [{ name: 'robots', content: 'noindex' }] })
      const text = name()
      return <p>{text}</p>
    }))
    expect(tagsOf(head)).toBe('<title>Loaded</title>')
  })

  it('renders the fallback in a synchronous render, which cannot wait', async () => {
    const head = await render(suspended(() => {
      const name = load(() => 'Loaded', later)
      useHead({ title: name })
      return <p>{name()}</p>
    }), {}, renderToString)
    expect(tagsOf(head)).toContain('<title>fallback</title>')
  })

  it('lets the fallback of an error boundary win', async () => {
    function Broken() {
      useHead({ title: 'broken', meta: [{ name: 'broken', content: 'here' }] })
      throw new Error('Broken on purpose')
    }
    const head = await render(() => <Errored fallback={() => <Title text="error" />}><Broken /></Errored>, {}, renderToString)
    expect(tagsOf(head)).toContain('<title>error</title>')
    // Solid 2 does not dispose the component on the server.
    if (version === 1) expect(tagsOf(head)).not.toContain('broken')
  })

  it('lets a getter read a context', async () => {
    const Site = createContext('Default')
    const SiteProvider = Site.Provider ?? Site
    const Page = () => void useHead({ title: () => useContext(Site) })
    expect(tagsOf(await render(() => <SiteProvider value="Site"><Page /></SiteProvider>))).toBe('<title>Site</title>')
  })

  it('names the place of a getter that throws', async () => {
    const head = await render(() => void useHead({ meta: [{ name: 'a', content: 'a' }, { name: 'b', content: () => JSON.parse('{') }] }))
    expect(() => tagsOf(head)).toThrow('[unhead] Cannot read meta[1].content')
  })

  it('calls an async getter once', async () => {
    let calls = 0
    const head = await render(() => void useHead({ title: () => later(`Call ${++calls}`) }), { plugins: [PromisesPlugin] })
    await head.settled()
    expect([tagsOf(head), calls]).toEqual(['<title>Call 1</title>', 1])
  })

  it('keeps tree order among a hundred siblings', async () => {
    const names = Array.from({ length: 100 }, (_, index) => `n${index}`)
    const head = await render(() => names.map(name => <Title text={name} />))
    expect(tagsOf(head).match(/(?<=name=")\w+/g)).toEqual(names)
  })

  it('uses up no hydration id, so that one side alone may call it', async () => {
    const ids = []
    await render(() => void ids.push(createUniqueId()))
    await render(() => void (useHead({ title: 'Server only' }), ids.push(createUniqueId())))
    expect(ids[1]).toBe(ids[0])
  })
}
