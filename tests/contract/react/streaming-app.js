import { useHead } from '@unhead/react'
import { createElement as h, Suspense, use, useEffect, useState } from 'react'
import { layout, product } from '../streaming-heads.js'

function Product({ data, HeadStream }) {
  const name = use(data)
  useHead(product(name))
  useEffect(() => void (window.mounted = true), [])
  return h('p', null, 'One ', h(HeadStream), name)
}

export function App(props) {
  const [isHere, setHere] = useState(true)
  useHead(layout)
  useEffect(() => void (window.leave = () => setHere(false)), [])
  return h('main', null, h('h1', null, 'Shop'), isHere && h(Suspense, { fallback: 'Wait' }, h(Product, props)))
}
