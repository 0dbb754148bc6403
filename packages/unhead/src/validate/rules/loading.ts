// Scripts and styles that make a page slower than it need be.
import { isInHead, isSet, type Tag, textOf } from '../../engine/tag'
import { blame, bodyOf, byteLength, isRedirect, type Page, type Problem, urlOf } from '../page'

/** An attribute's value, in lower case. */
export function attribute({ props }: Tag, name: string): string {
  return textOf(props[name]).trim().toLowerCase()
}

/** Whether a script is a module. */
export function isModule(tag: Tag): boolean {
  return attribute(tag, 'type') === 'module'
}

/** The scripts that a current browser runs: not data, templates or code that waits for consent. */
export function programs({ tags }: Page): Tag[] {
  return tags.filter(tag => tag.tag === 'script' && !isSet(tag.props.nomodule) && /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma)script)$/.test(attribute(tag, 'type')))
}

/** A script in the head stops the parser, and does not say that it means to. */
export function renderBlockingScript(page: Page): Problem[] {
  const blocking = programs(page).filter(tag => isInHead(tag) && urlOf(tag) && !isModule(tag) && !['async', 'defer', 'blocking'].some(name => isSet(tag.props[name])))
  return isRedirect(page) ? [] : blame(blocking, 'holds up the first paint. Add "defer" or "async", or blocking="render" if it has to run first.')
}

/** `defer` is given where it does nothing. */
export function deferOnModuleScript(page: Page): Problem[] {
  return blame(programs(page).filter(tag => isModule(tag) && isSet(tag.props.defer)), 'is a module, and so deferred already. Remove "defer".')
}

/** A script has both a file and code. */
export function scriptSrcWithContent(page: Page): Problem[] {
  // HTML allows comments there, which in a classic script `<!--` starts too, and some widgets read their settings from JSON there.
  const hasCode = (tag: Tag): boolean => /^[^{]/.test(bodyOf(tag).replace(/\/\*[^]*?(?:\*\/|$)|(?:\/\/|<!--|-->).*/g, '').trim())
  return blame(programs(page).filter(tag => urlOf(tag) && hasCode(tag)), 'also has inline code, which never runs. Move the code to a script of its own.')
}

function oversized(tags: readonly Tag[], maxKB: number): Problem[] {
  return tags.filter(isInHead).flatMap((tag) => {
    const size = byteLength(bodyOf(tag)) / 1024
    return size > maxKB ? blame([tag], `holds ${size.toFixed(1)} kB inline, more than ${maxKB} kB. Move it to a file that browsers can cache.`) : []
  })
}

/** An inline script in the head is large. */
export function inlineScriptSize(page: Page, { maxKB }: { maxKB: number }): Problem[] {
  return oversized(programs(page), maxKB)
}

/** An inline style in the head is large. */
export function inlineStyleSize(page: Page, { maxKB }: { maxKB: number }): Problem[] {
  return oversized(page.tags.filter(({ tag }) => tag === 'style'), maxKB)
}
