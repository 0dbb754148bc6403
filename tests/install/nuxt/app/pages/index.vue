<script setup>
const count = ref(0)
useHead({
  title: () => count.value ? `Home (${count.value})` : 'Home',
  htmlAttrs: { class: { counted: count } },
  bodyAttrs: { class: 'home' },
  link: [{ rel: 'canonical', href: 'https://example.com/' }],
})
useSeoMeta({ description: 'The front of %site', ogImage: { url: 'https://example.com/home.png', width: 1200 } })
</script>

<template>
  <main>
    <h1>/</h1>
    <button @click="count++">Count</button>
  </main>
</template>
