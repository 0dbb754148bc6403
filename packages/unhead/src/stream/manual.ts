// For callers that write the response themselves.
import { printTags } from '../server/payload'
import { renderSSRHead } from '../server/render'
import { planOf, type PreparedTemplate } from '../server/template/prepare'
import type { AnyHead } from '../types/head'
import type { SSRHeadPayload } from '../types/hooks'
import { type Feed, feedOf, openFeed, optionsOf, scriptOf, serialize } from './feed'
import { type Frame, pageOf, rendererOf, renderFrame } from './frame'
import type { Page } from './outline'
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

function follow(head: AnyHead, shell: Page, render: () => Page): Feed {
  return openFeed(head, shell, render, optionsOf(head).writesBodyTags ? 'new' : 'none')
}

/** The head's feed. With no shell before it, the browser is taken to have none of its tags. */
function needFeed(head: AnyHead): Feed {
  return feedOf(head) ?? follow(head, pageOf(printTags([], '')), rendererOf(head))
}

function openFrame(head: AnyHead, template: string | PreparedTemplate, given?: SSRHeadPayload): Frame {
  const plan = planOf(template)
  const frame = renderFrame(head, plan, given)
  const { streamKey, nonce } = optionsOf(head)
  follow(head, frame, rendererOf(head, plan, given))
  return { ...frame, shell: frame.shell + createBootstrapScript(streamKey, nonce) }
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
  follow(head, pageOf(payload), rendererOf(head))
  // Nuxt closes the body with the shell's body tags and with those of one more render.
  head.render = () => ({ ...printTags([], ''), bodyTags: renderStreamBodyTags(head) })
  return payload
}

/** Renders the head so far into a whole template, whose marker for the app stays. */
export function renderSSRHeadShell(head: AnyHead, template: string | PreparedTemplate): string {
  const { shell, outlet, tail, bodyClose, end } = openFrame(head, template)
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
  const { shell, tail, bodyClose, end } = openFrame(head, template, preRenderedState)
  return { shell, end: tail + bodyClose + end, bodyTagsAt: tail.length + bodyClose.length }
}

/** A JavaScript expression that gives the browser what has changed since the shell or the last call, or `''`. */
export function renderSSRHeadSuspenseChunk(head: AnyHead): string {
  return needFeed(head).patch()
}

/** The HTML that has yet to be written before `</body>`: a last patch, and late body tags. */
export function renderStreamBodyTags(head: AnyHead): string {
  return needFeed(head).close()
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
  const feed = feedOf(head)
  if (!feed || feed.isWrapped) return ''
  feed.patch()
  return feed.patches.join(';')
}
