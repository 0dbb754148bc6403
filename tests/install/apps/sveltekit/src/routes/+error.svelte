<script>
  import { useHead } from '@unhead/svelte'
  import { ERROR } from '../../heads.js'

  useHead(ERROR)
</script>

<h1>Error</h1>
