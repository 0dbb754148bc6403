export type * from '../types/use-script'
export type * from '../types/use-script-options'
export { useScript } from './use-script'
