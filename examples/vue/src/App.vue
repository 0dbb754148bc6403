<script setup>
import { useHead, useSeoMeta } from '@unhead/vue'

useHead({ titleTemplate: title => title ? `${title} · Tidepool` : 'Tidepool' })
useSeoMeta({
  ogSiteName: 'Tidepool',
  ogType: 'website',
  ogImage: { url: '/cover.png', width: 1200, height: 630, alt: 'The word Tidepool above three waves' },
})
</script>

<template>
  <nav>
    <RouterLink to="/">Home</RouterLink>
    <RouterLink to="/anemones">Anemones</RouterLink>
    <RouterLink to="/crabs">Crabs</RouterLink>
  </nav>
  <RouterView v-slot="{ Component, route }">
    <Transition mode="out-in">
      <KeepAlive>
        <Suspense>
          <component :is="Component" :key="route.path" />
        </Suspense>
      </KeepAlive>
    </Transition>
  </RouterView>
</template>
