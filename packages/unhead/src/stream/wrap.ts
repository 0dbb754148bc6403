import { planOf, type PreparedTemplate } from '../server/template/prepare'
import type { AnyHead } from '../types/head'
import type { SSRHeadPayload } from '../types/hooks'
import { readDocumentStart } from './document-start'
import { streamPage } from './output'
import { outletOf } from './page-parts'
import { optionsOf } from './patcher'
import { awaitFirstChunk } from './read-ahead'
import { type AppStream, openSource } from './source'
import { holdDeadline, writePage } from './write-page'

/** Options of `wrapStream`. */
export interface WrapStreamOptions {
  /** Gives HTML of the caller's own, after each chunk that ends between elements and before the end of the body. */
  flushChunk?: () => string
  /** Renders the shell only when the app's first chunk is there, for renderers that have not started before that. */
  awaitsFirstChunk?: boolean
  /** Ends the wait of `awaitsFirstChunk` early. */
  shellReady?: Promise<void>
}

/**
 * Puts an app's stream into a template, and writes what the head gains meanwhile between its elements. With no
 * template, the stream is a whole document, and the head is merged into that.
 * @example
 * const { head } = createStreamableHead()
 * return new Response(wrapStream(head, render(head), template), { headers: { 'content-type': 'text/html' } })
 */
export function wrapStream(head: AnyHead, stream: AppStream, template?: string | PreparedTemplate, preRenderedState?: SSRHeadPayload, options: WrapStreamOptions = {}): ReadableStream<Uint8Array> {
  const templatePlan = template === undefined ? undefined : planOf(template)
  if (templatePlan) outletOf(templatePlan)
  const source = openSource(stream)
  const deadline = holdDeadline(head)

  // Unless it has to wait for the app, this renders the shell before the caller goes on.
  return streamPage(source, async (output) => {
    const documentPlan = template ? undefined : await readDocumentStart(source)
    const plan = documentPlan ?? templatePlan
    if (!plan) throw new Error('[unhead] wrapStream() has no template, and its stream is no HTML document. Pass a template, or render from <html> down.')
    if (options.awaitsFirstChunk && !optionsOf(head).holdShell) await awaitFirstChunk(source, options.shellReady)
    await writePage(head, source, output, { plan, isDocument: !!documentPlan, deadline, preRendered: preRenderedState, flushChunk: options.flushChunk })
  }).stream
}
