import type { CreateServerHeadOptions } from '../types/head'

/** Options of a server head that streams. */
export interface CreateStreamableServerHeadOptions extends CreateServerHeadOptions {
  /** The window property that patches go through, for a page with several heads. */
  streamKey?: string
  /** Says that the caller writes `renderStreamBodyTags` or `renderStreamEnd`, so late body tags come as HTML. */
  writesBodyTags?: boolean
  /** Has `wrapStream` send nothing until the app has rendered and the head has settled. For crawlers. */
  holdShell?: boolean
  /** The milliseconds after which a held shell is sent as it is; 5,000 by default. */
  holdTimeout?: number
}
