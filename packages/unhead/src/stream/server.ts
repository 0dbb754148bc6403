export { type PreparedTemplate, prepareTemplate } from '../server/template'
export type { HeadTag, SSRHeadPayload, Unhead } from '../types'
export {
  type BaseStreamableHeadContext,
  createStreamableHead,
  type NodeStreamableHeadContext,
  type StreamableHeadContext,
  type StreamContext,
  type WebStreamableHeadContext,
} from './context'
export { isCrawler } from './crawler'
export {
  createBootstrapScript,
  prepareStreamingTemplate,
  renderShell,
  renderSSRHeadShell,
  renderSSRHeadSuspenseChunk,
  renderStreamBodyTags,
  renderStreamEnd,
  type StreamingTemplateParts,
} from './manual'
export type { CreateStreamableServerHeadOptions } from './options'
export { wrapStream } from './wrap'
