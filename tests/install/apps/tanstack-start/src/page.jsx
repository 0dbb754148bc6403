import { createServerFn } from '@tanstack/react-start'
import { useHead } from '@unhead/react'
import { ERROR, load, pageHead } from '../heads.js'

export const loadOnServer = createServerFn().validator(name => name).handler(({ data }) => load(data))

export function Page({ name }) {
  useHead(pageHead(name))
  return <h1>{name}</h1>
}

export function ErrorPage() {
  useHead(ERROR)
  return <h1>Error</h1>
}
