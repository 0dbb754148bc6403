<script setup>
useHead({ meta: [{ name: 'offer', content: ref('Two for one') }] })
useSeoMeta({ title: 'Offer', description: 'From an island' })
useSeoMeta({ ogType: 'website' })
useHeadSafe({ meta: [{ name: 'author', content: 'A guest' }], script: [{ innerHTML: 'window.runs = -1' }] })
</script>

<template>
  <p>Two for one</p>
</template>
