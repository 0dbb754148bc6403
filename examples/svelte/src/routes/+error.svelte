<script>
  import { page } from '$app/state'
  import { useSeoMeta } from '@unhead/svelte'

  useSeoMeta({ title: () => page.error?.message, robots: 'noindex' })
</script>

<h1>{page.error?.message}</h1>
