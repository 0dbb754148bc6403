import { useHead, useSeoMeta } from '@unhead/react'
import { useState } from 'react'
import { ORIGIN } from './site.js'

const title = 'Life between the tides'
const description = 'A field guide to the crabs, anemones and snails that live in rock pools, and to when you can see them.'

export function Home() {
  const [seen, setSeen] = useState(0)
  useHead({ title: seen ? `(${seen}) ${title}` : title, link: [{ rel: 'canonical', href: `${ORIGIN}/` }] })
  useSeoMeta({ description, ogTitle: title, ogDescription: description, ogUrl: `${ORIGIN}/` })

  return (
    <>
      <h1>{title}</h1>
      <button onClick={() => setSeen(seen + 1)}>I saw a crab</button>
    </>
  )
}
