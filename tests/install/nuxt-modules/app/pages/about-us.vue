<script setup>
useRobotsRule('noindex, follow')
</script>

<template>
  <div>
    <h1>{{ $route.path }}</h1>
    <SchemaOrgPerson name="Editor" />
  </div>
</template>
