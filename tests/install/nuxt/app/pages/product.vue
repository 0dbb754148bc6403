<script setup>
useHead({ title: 'Loading' })
const { data: product } = await useFetch('/api/product')
useHead({
  link: [{ rel: 'canonical', href: 'https://example.com/product' }],
  script: [{ type: 'application/ld+json', innerHTML: { '@type': 'Product', 'name': () => product.value.name }, tagPosition: 'bodyClose' }],
})
useSeoMeta({ title: () => product.value.name, description: () => product.value.summary, ogImage: 'https://example.com/kettle.png' })
</script>

<template>
  <h1>/product</h1>
</template>
