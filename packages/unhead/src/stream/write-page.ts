import type { Plan } from '../server/template/prepare'
import type { AnyHead } from '../types/head'
import type { SSRHeadPayload } from '../types/hooks'
import { createEndTagFilter } from './document-end'
import type { Output } from './output'
import { outletOf, type PageParts, rendererOf, renderPageParts } from './page-parts'
import { createPatcher, optionsOf, scriptOf } from './patcher'
import { readAhead } from './read-ahead'
import { createScanner } from './scanner'
import type { Source } from './source'
import { retryOnce, skipUnreadableEntries } from './unreadable'

/** What a page is made of, beside its head and its app. */
export interface PageOptions {
  plan: Plan
  /** Whether the app renders the document itself. Then `plan` is its start, and `source` has its end tags. */
  isDocument: boolean
  /** When a held shell has to go out. */
  deadline: number
  preRendered?: SSRHeadPayload
  flushChunk?: () => string
}

const HOLD_TIMEOUT_MS = 5000
/** Nothing announces that a ref or a getter has changed, so a head is also read again when this much time has passed. */
const RECHECK_MS = 10

const holdTimeoutOf = (head: AnyHead): number => optionsOf(head).holdTimeout ?? HOLD_TIMEOUT_MS

/** The deadline of a shell that is held from now on. */
export function holdDeadline(head: AnyHead): number {
  return performance.now() + holdTimeoutOf(head)
}

/** Writes a page: its shell, the app's chunks with patches between their elements, and its end. */
export async function writePage(head: AnyHead, source: Source, output: Output, { plan, isDocument, deadline, flushChunk, ...options }: PageOptions): Promise<void> {
  const { nonce, holdShell } = optionsOf(head)
  if (holdShell) await readAhead(head, source, deadline)
  // Strings that were rendered before lack what a held shell has waited for.
  const preRendered = holdShell ? undefined : options.preRendered
  const render = rendererOf(head, plan, preRendered)
  const renderShell = (): PageParts => renderPageParts(head, plan, preRendered)
  // A held shell has the late entries too, and a crawler should get the page if a browser does.
  const parts = holdShell ? retryOnce(renderShell, () => skipUnreadableEntries(head, render)) : renderShell()
  const patcher = createPatcher(head, parts, render, 'all')
  const scanner = createScanner()
  const endTags = isDocument ? createEndTagFilter(scanner.canRunScript) : undefined
  const encoder = new TextEncoder()
  let isStreaming = true
  let isDirty = false
  let checked = performance.now()

  function patch(): string {
    if (!isDirty && performance.now() - checked < RECHECK_MS) return ''
    const script = scriptOf(retryOnce(patcher.patch), nonce)
    isDirty = false
    checked = performance.now()
    return script
  }

  /** A patch does not wait for the app's next chunk, unless the last one ended inside an element. */
  async function patchSoon(): Promise<void> {
    await output.ready()
    if (isStreaming && scanner.isBetweenElements()) output.write(patch())
  }

  const { changed } = head
  head.changed = () => {
    changed()
    if (!isDirty) patchSoon().catch(output.fail)
    isDirty = true
  }

  function writeChunk(chunk: Uint8Array): void {
    // As early as possible, so that tags are in the page before the component that they belong to can hydrate.
    const offset = scanner.scan(chunk)
    const script = offset < 0 ? '' : patch()
    if (script) [chunk.subarray(0, offset), script, chunk.subarray(offset)].forEach(output.write)
    else output.write(chunk)
    if (flushChunk && scanner.isBetweenElements()) output.write(flushChunk())
  }

  scanner.scan(encoder.encode(plan.html.slice(plan.layout.bodyStart, outletOf(plan).start)))
  output.write(parts.shell)
  if (preRendered) head.changed()
  while (true) {
    await output.ready()
    const chunk = await source.read()
    if (!chunk) break
    writeChunk(endTags ? endTags.filter(chunk) : chunk)
  }
  isStreaming = false

  const [tail, end] = endTags?.flush() ?? [encoder.encode(parts.tail), parts.end]
  scanner.scan(tail)
  output.write(tail)
  await output.ready()
  await head.settled({ timeout: holdShell ? 0 : holdTimeoutOf(head) })
  // In an element that the app has left open, tags would show as text.
  if (scanner.canRunScript()) output.write((flushChunk?.() ?? '') + retryOnce(patcher.close))
  output.write(end)
}
