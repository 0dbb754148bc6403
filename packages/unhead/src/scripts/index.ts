export type * from '../types/use-script'
export { useScript } from './use-script'
