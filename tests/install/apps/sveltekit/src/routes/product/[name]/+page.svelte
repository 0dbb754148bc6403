<script>
  import { useHead } from '@unhead/svelte'
  import { pageHead } from '../../../../heads.js'

  let { data } = $props()
  useHead(() => pageHead(data.name))
</script>

<h1>{data.name}</h1>
