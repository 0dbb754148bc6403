<script>
  import { onMount } from 'svelte'
  import Node from './Node.svelte'

  let { node } = $props()
  // svelte-ignore state_referenced_locally
  node.setup?.()
  onMount(() => void node.mounted?.())
</script>

<div>
  {#each node.children ?? [] as child}
    <Node node={child} />
  {/each}
</div>
