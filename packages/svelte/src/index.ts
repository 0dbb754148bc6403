export { defineLink, defineScript } from 'unhead'
export { useHead, useHeadSafe, useSeoMeta } from './composables'
export { UnheadContextKey, useUnhead } from './context'
export { useScript } from './script'
