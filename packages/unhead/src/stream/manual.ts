// For callers that write the response themselves.
import { printTags } from '../server/payload'
import { renderSSRHead } from '../server/render'
import { planOf, type PreparedTemplate } from '../server/template/prepare'
import type { AnyHead } from '../types/head'
import type { SSRHeadPayload } from '../types/hooks'
import { createPatcher, optionsOf, type Patcher, patcherOf, scriptOf, serialize } from './patcher'
import { type PageParts, pageOf, rendererOf, renderPageParts } from './page-parts'
import type { Page } from './elements'
import { DEFAULT_STREAM_KEY } from './protocol'

/** A template, cut in two at the app's place. */
export interface StreamingTemplateParts {
  /** What to write before the app. */
  shell: string
  /** What to write after it. */
  end: string
  /** Where late body tags go in `end`. */
  bodyTagsAt?: number
}

function startPatching(head: AnyHead, shell: Page, render: () => Page): Patcher {
  return createPatcher(head, shell, render, optionsOf(head).writesBodyTags ? 'new' : 'none')
}

/** The head's patcher. With no shell before it, the browser is taken to have none of its tags. */
function ensurePatcher(head: AnyHead): Patcher {
  return patcherOf(head) ?? startPatching(head, pageOf(printTags([], '')), rendererOf(head))
}

function startPage(head: AnyHead, template: string | PreparedTemplate, preRendered?: SSRHeadPayload): PageParts {
  const plan = planOf(template)
  const parts = renderPageParts(head, plan, preRendered)
  const { streamKey, nonce } = optionsOf(head)
  startPatching(head, parts, rendererOf(head, plan, preRendered))
  return { ...parts, shell: parts.shell + createBootstrapScript(streamKey, nonce) }
}

/** Throws unless the key can be written as a property of the window. */
export function checkStreamKey(streamKey: string = DEFAULT_STREAM_KEY): void {
  if (!/^[a-z_$][\w$]*$/i.test(streamKey)) throw new TypeError(`[unhead] The streamKey ${serialize(streamKey)} is no identifier. Use a name such as "__shop__".`)
}

/** A script that defines the stream's window property, for callers that test for it before they run a patch. */
export function createBootstrapScript(streamKey: string = DEFAULT_STREAM_KEY, nonce?: string): string {
  checkStreamKey(streamKey)
  return scriptOf(`window.${streamKey}||={}`, nonce)
}

/** Renders the head so far as the strings of a shell. From then on `head.render()` gives only unsent body tags. */
export function renderShell(head: AnyHead): SSRHeadPayload {
  const payload = renderSSRHead(head)
  startPatching(head, pageOf(payload), rendererOf(head))
  // Nuxt closes the body with the shell's body tags and with those of one more render.
  head.render = () => ({ ...printTags([], ''), bodyTags: renderStreamBodyTags(head) })
  return payload
}

/** Renders the head so far into a whole template, whose marker for the app stays. */
export function renderSSRHeadShell(head: AnyHead, template: string | PreparedTemplate): string {
  const { shell, outlet, tail, bodyClose, end } = startPage(head, template)
  return shell + outlet + tail + bodyClose + end
}

/**
 * Renders the head so far into a template, and cuts that at `<!--app-html-->`, `<!--ssr-outlet-->` or the body's start.
 * @example
 * const parts = prepareStreamingTemplate(head, template)
 * response.write(parts.shell)
 * // …the app, and patches from renderSSRHeadSuspenseChunk
 * response.end(renderStreamEnd(head, parts))
 */
export function prepareStreamingTemplate(head: AnyHead, template: string | PreparedTemplate, preRenderedState?: SSRHeadPayload): StreamingTemplateParts {
  const { shell, tail, bodyClose, end } = startPage(head, template, preRenderedState)
  return { shell, end: tail + bodyClose + end, bodyTagsAt: tail.length + bodyClose.length }
}

/** A JavaScript expression that gives the browser what has changed since the shell or the last call, or `''`. */
export function renderSSRHeadSuspenseChunk(head: AnyHead): string {
  return ensurePatcher(head).patch()
}

/** The HTML that has yet to be written before `</body>`: a last patch, and late body tags. */
export function renderStreamBodyTags(head: AnyHead): string {
  return ensurePatcher(head).close()
}

/** The end of a template, with what `renderStreamBodyTags` gives in its place. */
export function renderStreamEnd(head: AnyHead, { end, bodyTagsAt = 0 }: StreamingTemplateParts): string {
  return end.slice(0, bodyTagsAt) + renderStreamBodyTags(head) + end.slice(bodyTagsAt)
}

/**
 * The patch for a component to render, where nothing else writes them. It repeats the earlier ones, because a
 * renderer may reorder or discard what its components gave.
 */
export function patchForComponent(head: AnyHead): string {
  const patcher = patcherOf(head)
  if (!patcher || patcher.isWrapped) return ''
  patcher.patch()
  return patcher.patches.join(';')
}
