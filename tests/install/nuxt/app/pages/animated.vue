<script setup>
definePageMeta({ pageTransition: { name: 'page', mode: 'out-in', duration: 50 } })
useSeoMeta({ title: 'Animated', description: 'It fades' })
</script>

<template>
  <h1>/animated</h1>
</template>
