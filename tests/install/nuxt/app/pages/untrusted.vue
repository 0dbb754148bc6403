<script setup>
useHeadSafe({
  title: 'Untrusted',
  meta: [{ name: 'author', content: 'A "guest"' }, { 'http-equiv': 'refresh', 'content': '0;/plain' }],
  script: [{ innerHTML: 'window.runs = -1' }],
  bodyAttrs: { onload: 'window.runs = -1' },
})
</script>

<template>
  <h1>/untrusted</h1>
</template>
