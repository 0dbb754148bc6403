// What `@unhead/bundler` and the adapters' `/vite` and `/bundler` build on. It runs at build time, and is not for others.
export { loadBuildPlugin } from './load'
export type * from './options'
