<script>
  import { useSeoMeta } from '@unhead/svelte'

  let { data } = $props()
  useSeoMeta(() => ({ title: data.animal.title, description: data.animal.description, ogType: 'article' }))
</script>

<svelte:head>
  <meta name="keywords" content={data.animal.name}>
</svelte:head>

<h1>{data.animal.title}</h1>
<p>{data.animal.description}</p>
