import { readMarkup } from '../server/template/markup'
import { type Plan, planOf } from '../server/template/prepare'
import type { Source } from './source'
import { byteOffset, concat } from './utf8'

const STARTS_DOCUMENT = /^<(?:!doctype|html|head|body)(?![\w-])/i
const BEFORE_BODY = /^(?:html|head|title|meta|link|base|style|script|noscript|template)$/

interface Progress {
  /** The end of the last whole tag or comment. */
  end: number
  isDocument: boolean
}

/** Reads on from `progress.end`, and says whether the body has begun or the text is no document. */
function advance(text: string, progress: Progress): boolean {
  const reader = readMarkup(text, progress.end)
  for (let token = reader.next(); token && token.kind !== 'cut'; token = reader.next()) {
    const { kind, name, start, end } = token
    if (kind === 'text') {
      // A `<` at the end may yet become a tag.
      if (!progress.isDocument && /[^\s<]/.test(text.slice(start, end))) return true
      continue
    }
    progress.isDocument ||= STARTS_DOCUMENT.test(text.slice(start, start + 10))
    if (kind !== 'comment' && !progress.isDocument) return true
    if (kind === 'open' && name === 'body') progress.end = end
    if (kind === 'open' ? !BEFORE_BODY.test(name) : name === 'html' || name === 'body') return true
    progress.end = end
  }
  return false
}

/**
 * Takes a document out of `source` up to the content of its body, as a template with the app's place at its end.
 * If the source holds no document, such as a part of a page, it gives nothing and takes nothing.
 */
export async function readDocumentStart(source: Source): Promise<Plan | undefined> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  const progress: Progress = { end: 0, isDocument: false }
  const chunks: Uint8Array[] = []
  let text = ''
  for (let chunk = await source.read(); chunk; chunk = await source.read()) {
    chunks.push(chunk)
    text += decoder.decode(chunk, { stream: true })
    if (advance(text, progress)) break
  }
  const bytes = concat(chunks)
  const end = progress.isDocument ? progress.end : 0
  source.unread([Promise.resolve(bytes.subarray(byteOffset(bytes, text, end)))])
  if (!progress.isDocument) return
  const plan = planOf(text.slice(0, end))
  return { ...plan, layout: { ...plan.layout, outlet: { start: end, end } } }
}
