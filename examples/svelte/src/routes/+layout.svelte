<script>
  import { page } from '$app/state'
  import { UnheadContextKey, useHead, useSeoMeta } from '@unhead/svelte'
  import { setContext, untrack } from 'svelte'
  import { writable } from 'svelte/store'
  import { animals } from '../lib/animals.js'

  let { data, children } = $props()
  setContext(UnheadContextKey, untrack(() => data.unhead.head))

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
