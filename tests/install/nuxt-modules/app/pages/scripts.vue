<script setup>
const analytics = useScriptGoogleAnalytics({ id: 'G-TEST', scriptInput: { src: '/gtag.js' }, scriptOptions: { bundle: false, proxy: false } })
analytics.consent?.default({ analytics_storage: 'denied' })

const options = { trigger: 'manual', use: () => window.sdk }
const first = useScript('/sdk.js', options)
const second = useScript('/sdk.js', options)
const { status } = second

onMounted(() => window.scripts = { analytics, first, second, hasLoaders: __NUXT_SCRIPTS_UNHEAD_SOURCELESS__ })
</script>

<template>
  <div>
    <h1>{{ $route.path }}</h1>
    <output>{{ status }}</output>
  </div>
</template>
