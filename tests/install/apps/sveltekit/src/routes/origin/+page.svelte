<script>
  import { page } from '$app/state'
  import { useHead } from '@unhead/svelte'

  useHead({ link: [{ rel: 'canonical', href: () => page.url.href }] })
</script>

<h1>origin</h1>
