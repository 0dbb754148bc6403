<script>
  import { useHead } from '@unhead/svelte'
  import { pageHead } from '../../../../heads.js'

  let { data } = $props()
  useHead(async () => pageHead(await data.name))
</script>

{#await data.name}Loading{:then name}<h1>{name}</h1>{/await}
