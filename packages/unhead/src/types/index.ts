export type * from './head'
export type * from './hooks'
export type * from './input'
export type * from './tag'
