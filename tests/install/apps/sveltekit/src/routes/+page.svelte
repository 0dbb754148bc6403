<script>
  import { useHead } from '@unhead/svelte'
  import { pageHead } from '../../heads.js'

  useHead(pageHead('home'))
</script>

<h1>home</h1>
