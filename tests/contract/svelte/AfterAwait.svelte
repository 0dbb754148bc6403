<script>
  import { useHead } from '@unhead/svelte'

  const title = await Promise.resolve('Page')
  useHead({ title })
</script>

<h1>{title}</h1>
