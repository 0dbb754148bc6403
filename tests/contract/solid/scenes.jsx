// Runs in the browser. Each scene gives what a visitor's script would have seen.
import { useHead } from '@unhead/solid-js'
import { createHead } from '@unhead/solid-js/client'
import { createSignal, DEV, For, lazy, Show } from 'solid-js'
import { createKit } from '../kit.js'

const { gate, idle, meta, titled, until, watch } = createKit({})

function Title(props) {
  useHead({ title: () => props.text })
  return <p>{props.text}</p>
}

export function createScenes({ Provider, Loading, createStore, load, render, startTransition, track }) {
  function mount(App) {
    const head = createHead()
    render(() => <Provider value={head}><App /></Provider>, document.body.appendChild(document.createElement('div')))
    return head
  }

  return {
    isDevelopment: () => !!DEV,

    async named() {
      const head = mount(() => <Title text="Named" />)
      await titled('Named')
      return String([...head.entries.values()][0].options.name).replace('[solid-refresh]', '')
    },

    async forms() {
      const [text, setText] = createSignal('One')
      const [store, change] = createStore({ meta: [{ name: 'store', content: 'One' }] })
      mount(() => {
        useHead({ get title() { return text() }, meta: [{ name: 'accessor', content: text }] })
        useHead(store)
      })
      await titled('One')
      setText('Two')
      change((draft) => {
        draft.meta[0].content = 'Two'
        draft.meta.push({ name: 'added', content: 'Two' })
      })
      await titled('Two')
      return ['accessor', 'store', 'added'].map(meta)
    },

    async data() {
      const [id, setId] = createSignal('a')
      const gates = { a: gate(), b: gate() }
      const { titles } = watch()
      mount(() => {
        useHead({ title: load(id, key => gates[key].then(() => key)) })
        return <main>Shown</main>
      })
      await idle()
      const text = document.body.textContent
      for (const key of ['a', 'b']) {
        setId(key)
        await idle()
        gates[key].resolve()
        await titled(key)
      }
      return [text, titles]
    },

    async effect() {
      const [text, setText] = createSignal('One')
      const head = mount(() => {
        track(() => useHead({ title: text(), meta: [{ name: text(), content: 'here' }] }))
        return <Title text="Child" />
      })
      await until(() => meta('One'))
      const first = document.title
      setText('Two')
      await until(() => meta('Two'))
      return [first, document.title, meta('One'), head.entries.size]
    },

    async transition() {
      const [isNext, setNext] = createSignal(false)
      const arrival = gate()
      function Next() {
        const text = load(() => 'B', key => arrival.then(() => key))
        useHead({ title: () => `Page ${text()}` })
        return <p>{text()}</p>
      }
      mount(() => {
        useHead({ title: 'Layout' })
        return <Loading><Show when={isNext()} fallback={<Title text="Page A" />}><Next /></Show></Loading>
      })
      await titled('Page A')
      const { titles } = watch()
      startTransition(() => setNext(true))
      await idle()
      const meanwhile = document.title
      arrival.resolve()
      await titled('Page B')
      return [meanwhile, titles]
    },

    async pending() {
      const arrival = gate()
      function Page() {
        const text = load(() => 'Text', key => arrival.then(() => key))
        useHead({ title: 'Page' })
        return <p>{text()}</p>
      }
      const { titles } = watch()
      mount(() => <Loading fallback={<Title text="Loading" />}><Page /></Loading>)
      await titled('Loading')
      arrival.resolve()
      await titled('Page')
      return titles
    },

    async lazyRows() {
      const gates = [gate(), gate(), gate()]
      const rows = gates.map((arrival, index) => ({ index, Row: lazy(() => arrival.then(() => ({ default: Title }))) }))
      const head = mount(() => rows.map(({ Row, index }) => <Loading><Row text={`Row ${index}`} /></Loading>))
      for (const index of [2, 0, 1]) {
        await idle()
        gates[index].resolve()
      }
      await until(() => head.entries.size === 3)
      await idle()
      return document.title
    },

    async list() {
      const head = mount(() => <For each={['A', 'B', 'C']}>{text => text === 'A' ? <Show when={text}><Title text={text} /></Show> : <Title text={text} />}</For>)
      await until(() => head.entries.size === 3)
      await idle()
      return document.title
    },

    async dialog() {
      const [isOpen, setOpen] = createSignal(false)
      const head = mount(() => [<Show when={isOpen()}><Loading><Title text="Dialog" /></Loading></Show>, <Title text="Page" />])
      await titled('Page')
      setOpen(true)
      await until(() => head.entries.size === 2)
      await idle()
      return document.title
    },

    async outside() {
      const [text, setText] = createSignal('One')
      const head = createHead()
      const { titles } = watch()
      const entry = useHead({ title: text }, { head })
      await titled('One')
      setText('Two')
      await titled('Two')
      entry.dispose()
      setText('Three')
      await idle()
      return titles
    },
  }
}
