import { copyTags } from '../engine/tag-hooks'
import { isBlank, type Tag, toPublic } from '../engine/tag'
import type { AnyHead } from '../types/head'
import type { RenderSSRHeadOptions, SSRHeadPayload } from '../types/hooks'
import { printTags } from './payload'
import { resolveOnce } from './quick/resolve'
import { secureTags, withOwnNonce } from './secure'

/** Resolves a head and has `print` turn its tags into strings, with the `ssr:*` hooks around both. */
export function renderWith(head: AnyHead, given: RenderSSRHeadOptions | undefined, print: typeof printTags): SSRHeadPayload {
  const { hooks } = head
  const gate = { shouldRender: true }
  hooks.callHook('ssr:beforeRender', gate)
  if (!gate.shouldRender) return printTags([], '')

  const options = { omitLineBreaks: head.resolvedOptions.omitLineBreaks, ...given }
  let tags = options.resolvedTags ? copyTags(options.resolvedTags) : resolveOnce(head, options.tagWeight)
  const shown = (): Tag[] => copyTags(tags.filter(tag => !isBlank(tag)))
  if (hooks.listeners['ssr:render']) {
    const context = { tags: toPublic(shown()), options }
    hooks.callHook('ssr:render', context)
    tags = [...copyTags(context.tags), ...tags.filter(isBlank)]
  }
  const { nonce } = head.resolvedOptions
  if (nonce || head.hashed) tags = secureTags(tags, nonce)
  else {
    head.printedUnhashed = true
    tags = withOwnNonce(tags)
  }
  const html = print(tags, options.omitLineBreaks ? '' : '\n')
  if (!hooks.listeners['ssr:rendered']) return html
  const context = { tags: toPublic(shown()), html }
  hooks.callHook('ssr:rendered', context)
  return context.html
}

/**
 * Renders a head to the strings that go into a page.
 * @example
 * const { htmlAttrs, headTags } = renderSSRHead(head)
 * const page = `<!doctype html><html${htmlAttrs}><head>${headTags}</head>…`
 */
export function renderSSRHead(head: AnyHead, options?: RenderSSRHeadOptions): SSRHeadPayload {
  return renderWith(head, options, printTags)
}
