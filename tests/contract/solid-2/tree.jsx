import { UnheadContext } from '@unhead/solid-js'
import { createMemo, createSignal, lazy, Loading, onSettled, Show } from 'solid-js'

export { useHead, useHeadSafe, useScript, useSeoMeta, useUnhead } from '@unhead/solid-js'

export function cell(value) {
  const [get, set] = createSignal(value)
  return { get, set }
}

// The browser's build would inline <Show> and Vitest's would not, which gives the two sides different hydration ids.
const When = Show

function Body(props) {
  props.node.setup?.()
  if (props.node.mounted) onSettled(() => void props.node.mounted())
  return <div>{props.node.children?.map(child => <Node node={child} />)}</div>
}

function Awaited(props) {
  const { wait, lazy: gate } = props.node
  if (gate) {
    // A hydrating browser imports the module that the server's manifest names, and that one awaits this.
    const loading = globalThis.lazyComponent = gate.then(() => Body)
    const Lazy = lazy(async () => ({ default: await loading }), undefined, 'lazy')
    return <Loading><Lazy node={props.node} /></Loading>
  }
  if (!wait) return <Body node={props.node} />
  const isReady = createMemo(() => wait.then(() => true))
  return <Loading><When when={isReady()}><Body node={props.node} /></When></Loading>
}

function Node(props) {
  return props.node.when ? <When when={props.node.when()}><Awaited node={props.node} /></When> : <Awaited node={props.node} />
}

export function App(props) {
  if (!props.head) return <Node node={props.node} />
  return <UnheadContext value={props.head}><Node node={props.node} /></UnheadContext>
}
