<script setup>
useHead({ title: 'Home' })
</script>

<template>
  <h1>{{ $route.path }}</h1>
</template>
