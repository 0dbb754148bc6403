import type { AnyHead } from '../types/head'
import { readDocumentStart } from './document-start'
import { type Output, streamPage } from './output'
import { openSource, type Source } from './source'
import { holdDeadline, writePage } from './write-page'

/** Headers that describe the bytes which the framework rendered. */
const OUTDATED_HEADERS = ['content-length', 'etag', 'content-digest', 'repr-digest']

function isReadableHtml({ body, headers, status }: Response): boolean {
  const type = headers.get('content-type') ?? ''
  const isUtf8 = !/charset=(?!"?utf-?8)/i.test(type) && /^(?:identity)?$/i.test(headers.get('content-encoding') ?? '')
  return !!body && status !== 206 && /^text\/html\s*(?:;|$)/i.test(type) && isUtf8
}

async function passThrough(source: Source, output: Output): Promise<void> {
  for (let chunk = await source.read(); chunk; chunk = await source.read()) {
    output.write(chunk)
    if (chunk.length) await output.ready()
  }
}

/**
 * Writes a head into a framework's response. Anything but a whole HTML document in plain UTF-8 passes unchanged.
 * It waits for the shell, so that the framework can still answer with its error page if the head cannot be rendered.
 */
export async function wrapResponse(head: AnyHead, response: Response): Promise<Response> {
  if (!isReadableHtml(response)) return response
  const { status, statusText } = response
  const headers = new Headers(response.headers)
  const deadline = holdDeadline(head)
  const source = openSource(response.body!)
  const { stream, started } = streamPage(source, async (output) => {
    const plan = await readDocumentStart(source)
    if (!plan) return passThrough(source, output)
    for (const name of OUTDATED_HEADERS) headers.delete(name)
    return writePage(head, source, output, { plan, isDocument: true, deadline })
  })
  await started
  return new Response(stream, { status, statusText, headers })
}
