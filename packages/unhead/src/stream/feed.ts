export { scriptOf } from './patcher'
