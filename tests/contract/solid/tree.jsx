import { UnheadContext } from '@unhead/solid-js'
import { createSignal, lazy, onMount, Show, Suspense } from 'solid-js'

export { useHead, useHeadSafe, useScript, useSeoMeta, useUnhead } from '@unhead/solid-js'

export function cell(value) {
  const [get, set] = createSignal(value)
  return { get, set }
}

function Body(props) {
  props.node.setup?.()
  if (props.node.mounted) onMount(props.node.mounted)
  return <div>{props.node.children?.map(child => <Node node={child} />)}</div>
}

function Awaited(props) {
  const promise = props.node.wait ?? props.node.lazy
  if (!promise) return <Body node={props.node} />
  const Lazy = lazy(() => promise.then(() => ({ default: Body })))
  return <Suspense><Lazy node={props.node} /></Suspense>
}

function Node(props) {
  return props.node.when ? <Show when={props.node.when()}><Awaited node={props.node} /></Show> : <Awaited node={props.node} />
}

export function App(props) {
  if (!props.head) return <Node node={props.node} />
  return <UnheadContext.Provider value={props.head}><Node node={props.node} /></UnheadContext.Provider>
}
