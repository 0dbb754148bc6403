<script>
  import { useHead } from '@unhead/svelte'
  import { pageHead } from '../../../heads.js'

  useHead(pageHead('static'))
</script>

<h1>static</h1>
