'use client'
export { defineLink, defineScript } from 'unhead'
export { useHead, useHeadSafe, useSeoMeta, useUnhead } from './composables'
export { Head, type HeadProps } from './head'
export { useScript } from './script'

/** The hooks, as a preset for `unplugin-auto-import`. */
export const hookImports: { '@unhead/react': string[] } = { '@unhead/react': ['useUnhead', 'useHead', 'useSeoMeta', 'useHeadSafe'] }
