import { useHead } from '@unhead/react'
import { pageHead } from '../heads.js'

export function Page({ name }) {
  useHead(pageHead(name))
  return <h1>{name}</h1>
}
