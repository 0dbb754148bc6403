import { useHead, useSeoMeta } from '@unhead/solid-js'
import { createHead, UnheadContext } from '@unhead/solid-js/client'
import { createComponent, createSignal } from 'solid-js'
import { hydrate } from 'solid-js/web'

function App() {
  const [product] = createSignal({ name: 'Kettle', image: '/kettle.png' })
  useHead({ title: () => product().name })
  useSeoMeta({ description: 'Boils in three minutes.', ogImage: () => product().image })
}

hydrate(() => createComponent(UnheadContext.Provider, { value: createHead(), children: App }), document.body)
