export { useHead, useHeadSafe, useSeoMeta } from './composables'
export { defineLink, defineScript } from './define'
export { createUnhead } from './engine/head'
export { useScript } from './scripts/use-script'
