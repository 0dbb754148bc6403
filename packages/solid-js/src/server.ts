export { createHead, type PreparedTemplate, prepareTemplate, renderSSRHead, transformHtmlTemplate } from 'unhead/server'
export type { CreateServerHeadOptions, SSRHeadPayload, Unhead } from 'unhead/types'
export { UnheadContext } from './context'
