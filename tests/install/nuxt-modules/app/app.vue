<script setup>
const locale = useLocaleHead()
useHead(() => ({ htmlAttrs: locale.value.htmlAttrs, link: locale.value.link, meta: locale.value.meta }))
useSchemaOrg([defineOrganization({ name: 'Shop', logo: '/og-image.png' })])
</script>

<template>
  <NuxtPage />
</template>
