<script setup>
import { useHead, useSeoMeta } from '@unhead/vue'
import { ref } from 'vue'

const { slug } = defineProps({ slug: String })
const { animals } = await import('../animals.js')
const animal = animals[slug]
const sightings = ref(0)

useHead({
  title: () => sightings.value ? `(${sightings.value}) ${animal.title}` : animal.title,
  link: [{ rel: 'canonical', href: `/${slug}` }],
  bodyAttrs: { class: 'article' },
})
useSeoMeta({ description: animal.summary, ogType: 'article', ogUrl: `/${slug}` })
</script>

<template>
  <main>
    <h1>{{ animal.title }}</h1>
    <p>{{ animal.summary }}</p>
    <button @click="sightings++">I saw one</button>
  </main>
</template>
