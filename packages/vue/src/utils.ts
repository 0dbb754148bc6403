// No other module may import this one: the build would move it to a shared chunk, and lose the `export *`.
export * from 'unhead/utils'
export { resolveUnrefHeadInput, VueResolver } from './resolver'
