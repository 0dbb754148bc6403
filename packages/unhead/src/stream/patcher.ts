import { escapeAttribute } from '../server/print'
import type { AnyHead } from '../types/head'
import { diffElements } from './diff'
import type { CreateStreamableServerHeadOptions } from './options'
import { type ParsedElement, parseElements, type Page } from './elements'
import { DEFAULT_STREAM_KEY, type Step } from './protocol'
import { RUNTIME } from './runtime/code'
import { skipUnreadableEntries } from './unreadable'

/** What the browser has of one head, and the means to bring it up to date. */
export interface Patcher {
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
type BodyCloseMode = 'all' | 'new' | 'none'

const patchers = new WeakMap<object, Patcher>()

/** A head's patcher, once its shell has been rendered. */
export function patcherOf(head: AnyHead): Patcher | undefined {
  return patchers.get(head)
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
function isRemovable({ isCode, fields }: ParsedElement): boolean {
  return !isCode && fields.get('type') !== 'application/json'
}

/** Starts to write patches for a head whose `shell` has been sent. `render` gives the page as it should be by now. */
export function createPatcher(head: AnyHead, shell: Page, render: () => Page, mode: BodyCloseMode): Patcher {
  const { streamKey = DEFAULT_STREAM_KEY, nonce, omitLineBreaks } = optionsOf(head)
  const patches: string[] = []
  let sent = mode === 'all' ? { ...shell, bodyClose: '' } : shell
  let sentElements: ParsedElement[] | undefined

  /** Throws once for each entry that cannot be read. */
  function renderLate(): Page {
    try {
      return render()
    }
    catch (error) {
      skipUnreadableEntries(head, render)
      throw error
    }
  }

  function write(steps: Step[], closingSteps: Step[]): string {
    if (!steps.length && !closingSteps.length) return ''
    const key = serialize(streamKey)
    const call = `window[${key}].push(${serialize([patches.length + 1, steps, ...closingSteps.length ? [closingSteps] : []]).slice(1, -1)})`
    patches.push(patches.length ? call : `((${RUNTIME})(${key}),${call})`)
    return patches.at(-1)!
  }

  function advance(page: Page): [before: ParsedElement[], after: ParsedElement[]] {
    if (isSamePage(page, sent)) return [[], []]
    const before = sentElements ?? parseElements(sent)
    return [before, sentElements = parseElements(sent = page)]
  }

  function patch(): string {
    const page = renderLate()
    return write(...diffElements(...advance(mode === 'none' ? page : { ...page, bodyClose: sent.bodyClose })))
  }

  function close(): string {
    const page = renderLate()
    // In the usual case nothing has to be parsed.
    if (mode === 'all' && !patches.length && isSamePage(page, shell)) return page.bodyClose
    const [before, after] = advance(page)
    const known = new Set(before.map(element => element.address))
    const late = after.filter(element => element.section === 'bodyClose' && !known.has(element.address))
    const [steps, closingSteps] = diffElements(before, after.filter(element => !late.includes(element)))
    const notes = late.filter(element => isRemovable(element) && !shell.bodyClose.includes(element.html)).map((element): Step => ['note', element.address])
    const html = mode === 'all' ? page.bodyClose : late.map(element => element.html).join(omitLineBreaks ? '' : '\n')
    // Nuxt gives the head no nonce, and takes that of the shell's scripts for those that it writes.
    const shellNonce = before.find(element => element.name === 'script' && element.fields.has('nonce'))?.fields.get('nonce')
    return scriptOf(write(steps, [...closingSteps, ...notes]), nonce ?? shellNonce) + html
  }

  const patcher = { patches, isWrapped: mode === 'all', patch, close }
  patchers.set(head, patcher)
  return patcher
}
