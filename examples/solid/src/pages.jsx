import { useHead, useSeoMeta } from '@unhead/solid-js'
import { createResource, createSignal } from 'solid-js'
import { fetchAnimal } from './animals.js'

export function Home() {
  const [count, setCount] = createSignal(0)
  const title = () => count() ? `${count()} seen on the rocky shore` : 'A field guide to the rocky shore'
  const description = 'Meet the animals that live between the tides, and learn when to look for them and how to leave their pools as you found them.'
  useSeoMeta({ title, description, ogTitle: title, ogDescription: description })
  return (
    <main>
      <h1>{title()}</h1>
      <button onClick={() => setCount(count() + 1)}>I saw one</button>
    </main>
  )
}

export function Animal(props) {
  const [animal] = createResource(() => props.path, fetchAnimal)
  useSeoMeta(() => ({
    title: animal()?.title,
    description: animal()?.description,
    ogTitle: animal()?.title,
    ogDescription: animal()?.description,
    ogType: 'article',
  }))
  return (
    <main>
      <h1>{animal()?.title}</h1>
      <p>{animal()?.description}</p>
    </main>
  )
}

export function NotFound() {
  useHead({ title: 'This page has gone out with the tide', meta: [{ name: 'robots', content: 'noindex' }] })
  return <main><h1>Not found</h1></main>
}
