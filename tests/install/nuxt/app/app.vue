<script setup>
// Nuxt moves a static call at the top of this file into its own entries, at build time.
useSeoMeta({ ogSiteName: 'Shop', twitterCard: 'summary' })

const head = injectHead()
// The registry's Unhead has no `hold`.
const engine = 'hold' in head ? 'ours' : 'other'
const clientEngine = ref()
onNuxtReady(() => clientEngine.value = engine)
const serverEngine = useState(() => engine)
</script>

<template>
  <div id="engines" :data-server="serverEngine" :data-client="clientEngine" />
  <NuxtRouteAnnouncer />
  <NuxtLink v-for="path in ['/', '/product', '/components', '/untrusted', '/island', '/animated', '/plain']" :key="path" :to="path" no-prefetch>
    {{ path }}
  </NuxtLink>
  <NuxtPage />
</template>
