<script setup>
import { Head } from '@unhead/vue/components'

const title = 'A field guide to the rocky shore'
const summary = 'Meet the animals that live between the tides, and learn when to look for them and how to leave their pools as you found them.'
</script>

<template>
  <main>
    <Head>
      <title>{{ title }}</title>
      <meta name="description" :content="summary">
      <meta property="og:url" content="/">
      <link rel="canonical" href="/">
    </Head>
    <h1>{{ title }}</h1>
    <p>{{ summary }}</p>
  </main>
</template>
