export { defineLink, defineScript } from 'unhead'
export { useHead, useHeadSafe, useSeoMeta } from './composables'
export { UnheadContext, useUnhead } from './context'
export { useScript } from './script'
