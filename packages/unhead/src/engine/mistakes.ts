import type { AnyHead } from '../types/head'
import type { Reader } from './read'
import { type Tag, textOf } from './tag'

const warned = new Set<string>()

/** Logs a fixed message once for the whole program, so that a server does not repeat it for each request. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`[unhead] ${message}`)
  warned.add(message)
}

function hasParam({ tag, props, textContent }: Tag): boolean {
  // Not `%s`, "50%off" or a percent-encoded byte.
  return /(?:^|\s)%(?![\da-f]{2}\b)[a-z]\w/i.test(tag === 'meta' ? textOf(props.content) : tag.startsWith('title') ? textOf(textContent) : '')
}

function findMistakes({ plugins, resolvedOptions }: AnyHead, tags: readonly Tag[], reader: Reader): void {
  if (resolvedOptions.quiet) return
  if (!plugins.has('template-params') && tags.some(hasParam))
    warnOnce('A %name in a title or meta is printed as it is. Add TemplateParamsPlugin to fill it in.')
  if (!plugins.has('promises') && reader.metAsync)
    warnOnce('A promise or subscribable in the input is left out. Add PromisesPlugin to wait for it.')
  if (!plugins.has('deprecations') && tags.some(({ tag, props }) => tag !== 'templateParams' && (props.children ?? props.hid ?? props.vmid)))
    warnOnce('"children", "hid" and "vmid" are printed as attributes. Write "innerHTML" and "key", or add DeprecationsPlugin.')
}

function inDevelopment(): typeof findMistakes | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return findMistakes
  }
  catch {
    // With no bundler and no `process` there is no development build.
  }
}

/** Warns about input that needs a plugin which the head does not have. A production build has nothing here. */
export const warnOfMistakes: typeof findMistakes | undefined = /* @__PURE__ */ inDevelopment()
