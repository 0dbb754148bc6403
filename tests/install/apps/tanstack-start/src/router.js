import { createRouter } from '@tanstack/react-router'
import { routeTree } from './routeTree.gen'

export const getRouter = () => createRouter({ routeTree, ssr: { nonce: import.meta.env.SSR ? crypto.randomUUID() : undefined } })
