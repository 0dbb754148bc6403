export { parseHead } from './parse'
export * from './schemas'
