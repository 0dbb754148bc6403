<script setup>
defineProps({ title: String, description: String })
</script>

<template>
  <div>{{ title }}: {{ description }}</div>
</template>
