<script>
  import { useHead } from '@unhead/svelte'
  import { provideHead } from '@unhead/svelte/kit'
  import { PromisesPlugin } from '@unhead/svelte/plugins'
  import { createStreamableHead } from '@unhead/svelte/stream/client'
  import { onMount } from 'svelte'
  import { PATHS, SITE } from '../../heads.js'

  provideHead(() => createStreamableHead({ plugins: [PromisesPlugin] }))

  let { children } = $props()
  useHead(SITE)
  onMount(() => void (window.hydrated = true))
</script>

<nav>{#each PATHS as path (path)}<a href={path}>{path}</a>{/each}</nav>
{@render children()}
