import { Head, useHead, useSeoMeta, useUnhead } from '@unhead/react'
import * as client from '@unhead/react/client'
import { Helmet } from '@unhead/react/helmet'
import * as server from '@unhead/react/server'

function Page() {
  useHead({ title: () => 'Home' }, { head: useUnhead() }).patch({ title: 'About' })
  useSeoMeta({ ogImage: { url: '/cover.png', width: 1200 } })
  // @ts-expect-error A preload needs `as`.
  useHead({ link: [{ rel: 'preload', href: '/a.js' }] })
  return <Head titleTemplate="%s | Site"><title>Home</title></Head>
}

export const apps = [
  <client.UnheadProvider head={client.createHead()}><Page /></client.UnheadProvider>,
  <server.UnheadProvider value={server.createHead()}><Page /></server.UnheadProvider>,
  <Helmet meta={[{ name: 'a', content: 'b' }]} onChangeClientState={state => state.title.trim()} />,
  <html {...Helmet.renderStatic().htmlAttributes.toComponent()} />,
]
