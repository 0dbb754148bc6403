<script setup>
const { data: name } = await useAsyncData(async () => 'Kettle')
useSeoMeta({ title: name, description: 'Boils water', ogImage: 'https://shop.example/kettle.png' })
// nuxt-seo-utils minifies these in a prerendered page, and leaves them as they are in the browser.
const { value: code } = ref({ script: 'window.runs = (window.runs || 0) + 1;\n', style: 'h1 {\n  color: teal;\n}' })
useHead({ script: [{ innerHTML: code.script }], style: [{ innerHTML: code.style }] })
useSchemaOrg([
  defineProduct({ name, image: '/kettle.png', description: '%s from %siteName', offers: [{ price: 20, priceCurrency: 'EUR' }] }),
  defineBreadcrumb({ itemListElement: [{ name: 'Home', item: '/' }, { name: () => name.value }] }),
])
</script>

<template>
  <h1>{{ $route.path }}</h1>
</template>
