export type * from '../types/use-script'
export type * from '../types/use-script-options'
export { createSpyProxy, type RecordingEntry } from './spy-proxy'
export { useScript } from './use-script'
