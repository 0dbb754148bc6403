// Both kinds of hook, provider and head in one bundle.
export * as eagerHooks from '@unhead/react'
export * as eager from '@unhead/react/client'
export * as lazy from '@unhead/react/lazy'
export * as lazyHooks from '@unhead/react/lazy/composables'
export * as React from 'react'
export { createRoot, hydrateRoot } from 'react-dom/client'
export { createApp } from './lazy-app.js'
