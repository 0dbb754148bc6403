import { escapeAttribute } from '../server/print'
import type { AnyHead } from '../types/head'
import { difference } from './difference'
import type { CreateStreamableServerHeadOptions } from './options'
import { type Item, outline, type Page } from './outline'
import { DEFAULT_STREAM_KEY, type Step } from './protocol'
import { RUNTIME } from './runtime/code'

/** What the browser has of one head, and the means to bring it up to date. */
export interface Feed {
  /** Every patch so far. */
  patches: string[]
  /** Whether the patches are written between the app's chunks, so that no component has to. */
  isWrapped: boolean
  /** The code of a patch for what has changed since the last one, or nothing. */
  patch: () => string
  /** A last patch, and the HTML for the end of the body. */
  close: () => string
}

/** How the tags at the end of the body travel: all as HTML at the end, the new ones so, or in patches. */
type Closing = 'all' | 'new' | 'none'

const feeds = new WeakMap<object, Feed>()

/** A head's feed, once its shell has been rendered. */
export function feedOf(head: AnyHead): Feed | undefined {
  return feeds.get(head)
}

/** A head's streaming options. */
export function optionsOf(head: AnyHead): CreateStreamableServerHeadOptions {
  return head.resolvedOptions
}

/** A value as JavaScript that can stand in an inline script. */
export function serialize(value: unknown): string {
  // Half a surrogate pair becomes what it would as UTF-8.
  return JSON.stringify(value, (_, item: unknown) => typeof item === 'string' ? item.replace(/\p{Cs}/gu, '\uFFFD') : item).replaceAll('<', '\\u003C')
}

/** An inline script that removes itself, so that hydration never meets it. */
export function scriptOf(code: string, nonce: string | undefined): string {
  return code && `<script${nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''}>document.currentScript.remove();${code}</script>`
}

function isSamePage(a: Page, b: Page): boolean {
  return a.top === b.top && a.bodyOpen === b.bodyOpen && a.bodyClose === b.bodyClose
}

/** Code has had its effect, and plain JSON is state that the app has yet to read, as Nuxt's payload is. */
function canTakeBack({ isCode, facts }: Item): boolean {
  return !isCode && facts.get('type') !== 'application/json'
}

/** Starts to follow a head whose `shell` has been sent. `render` gives the page as it should be by now. */
export function openFeed(head: AnyHead, shell: Page, render: () => Page, closing: Closing): Feed {
  const { streamKey = DEFAULT_STREAM_KEY, nonce, omitLineBreaks } = optionsOf(head)
  const patches: string[] = []
  let sent = closing === 'all' ? { ...shell, bodyClose: '' } : shell
  let items: Item[] | undefined

  function write(steps: Step[], closingSteps: Step[]): string {
    if (!steps.length && !closingSteps.length) return ''
    const key = serialize(streamKey)
    const call = `window[${key}].push(${serialize([patches.length + 1, steps, ...closingSteps.length ? [closingSteps] : []]).slice(1, -1)})`
    patches.push(patches.length ? call : `((${RUNTIME})(${key}),${call})`)
    return patches.at(-1)!
  }

  function advance(page: Page): [before: Item[], after: Item[]] {
    if (isSamePage(page, sent)) return [[], []]
    const before = items ?? outline(sent)
    return [before, items = outline(sent = page)]
  }

  function patch(): string {
    const page = render()
    return write(...difference(...advance(closing === 'none' ? page : { ...page, bodyClose: sent.bodyClose })))
  }

  function close(): string {
    const page = render()
    // The usual case needs no outline.
    if (closing === 'all' && !patches.length && isSamePage(page, shell)) return page.bodyClose
    const [before, after] = advance(page)
    const known = new Set(before.map(item => item.address))
    const late = after.filter(item => item.section === 'bodyClose' && !known.has(item.address))
    const [steps, closingSteps] = difference(before, after.filter(item => !late.includes(item)))
    const notes = late.filter(item => canTakeBack(item) && !shell.bodyClose.includes(item.html)).map((item): Step => ['note', item.address])
    const html = closing === 'all' ? page.bodyClose : late.map(item => item.html).join(omitLineBreaks ? '' : '\n')
    // Nuxt gives the head no nonce, and takes that of the shell's scripts for those that it writes.
    const shellNonce = before.find(item => item.name === 'script' && item.facts.has('nonce'))?.facts.get('nonce')
    return scriptOf(write(steps, [...closingSteps, ...notes]), nonce ?? shellNonce) + html
  }

  const feed = { patches, isWrapped: closing === 'all', patch, close }
  feeds.set(head, feed)
  return feed
}
