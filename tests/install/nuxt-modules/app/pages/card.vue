<script setup>
// In a variable, because the build plugin rewrites a literal to `useHead`, where nuxt-og-image does not look.
const seo = { title: 'Card', description: 'Drawn on demand' }
useSeoMeta(seo)
defineOgImage('Card')
</script>

<template>
  <h1>{{ $route.path }}</h1>
</template>
