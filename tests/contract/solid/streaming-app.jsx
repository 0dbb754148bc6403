import { useHead } from '@unhead/solid-js'
import { createSignal, Show } from 'solid-js'
import { layout, product } from '../streaming-heads.js'

// Solid 2 would inline <Show> for the browser alone, and give the two sides different hydration ids.
const When = Show

/** The app for either major. */
export function createApp({ Provider, Loading, load }, { head, data, HeadStream }) {
  function Product(props) {
    useHead(() => product(props.name))
    if (!head.ssr) setTimeout(() => window.mounted = true)
    return (
      <p>
        {props.name}
        <HeadStream />
      </p>
    )
  }

  function Page() {
    const name = load(() => 1, () => data)
    return <When when={name()}><Product name={name()} /></When>
  }

  function Layout() {
    const [isHere, setHere] = createSignal(true)
    useHead(layout)
    if (!head.ssr) window.leave = () => setHere(false)
    return (
      <main>
        <h1>Shop</h1>
        <When when={isHere()}><Loading fallback="Wait"><Page /></Loading></When>
      </main>
    )
  }

  return () => <Provider value={head}><Layout /></Provider>
}
