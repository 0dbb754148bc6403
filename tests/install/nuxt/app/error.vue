<script setup>
useHead({ title: 'Not found', meta: [{ name: 'robots', content: 'noindex' }] })
</script>

<template>
  <h1>/missing</h1>
  <button @click="clearError({ redirect: '/' })">Home</button>
</template>
