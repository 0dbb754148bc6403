<script>
  import { useHead } from '@unhead/svelte'
  import AfterAwait from './AfterAwait.svelte'

  useHead({ title: 'Layout', meta: [{ name: 'author', content: () => author }] })
  const author = await Promise.resolve('Awaited')
</script>

<AfterAwait />
