import { useHead } from '@unhead/solid-js'
import { pageHead } from '../heads.js'

export function Page(props) {
  useHead(() => props.name && pageHead(props.name))
  return <h1>{props.name}</h1>
}
