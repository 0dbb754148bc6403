<script>
  import { page } from '$app/state'
  import { useHead, useSeoMeta } from '@unhead/svelte'
  import { writable } from 'svelte/store'
  import { animals } from '../lib/animals.js'
  import { provideHead } from '@unhead/svelte/kit'
  import { createStreamableHead } from '@unhead/svelte/stream/client'
  import { headOptions } from '../lib/head.js'

  provideHead(() => createStreamableHead(headOptions(location.origin)))

  let { children } = $props()
  const dark = writable(false)
  const path = $derived(page.error ? undefined : page.url.pathname)
  useHead({
    titleTemplate: '%s · Tidepool',
    link: [{ rel: 'icon', href: '/icon.svg' }, () => path && { rel: 'canonical', href: path }],
    bodyAttrs: { class: { dark } },
  })
  useSeoMeta({
    ogUrl: () => path,
    ogSiteName: 'Tidepool',
    ogType: 'website',
    ogImage: { url: '/cover.png', width: 1200, height: 630, alt: 'The word Tidepool above three waves' },
  })
</script>

<nav>
  <a href="/">Home</a>
  {#each animals as { slug, name } (slug)}
    <a href="/{slug}">{name}</a>
  {/each}
  <label><input type="checkbox" bind:checked={$dark}> Night</label>
</nav>
<main>{@render children()}</main>
