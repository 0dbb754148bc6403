<script setup>
import { useSeoMeta } from '@unhead/vue'

const title = 'This page has gone out with the tide'
const description = 'There is no page at this address. Go back to the start of the guide to meet the animals of the rocky shore.'
useSeoMeta({ title, description, robots: 'noindex' })
</script>

<template>
  <main>
    <h1>{{ title }}</h1>
    <p>{{ description }}</p>
  </main>
</template>
