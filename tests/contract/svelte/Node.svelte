<script>
  import Content from './Content.svelte'

  let { node } = $props()
  const pending = $derived(node.wait ?? node.lazy)
</script>

{#if !node.when || node.when()}
  {#if pending}
    <Content node={await pending.then(() => node)} />
  {:else}
    <Content {node} />
  {/if}
{/if}
