import { trustedKind } from '../engine/attributes'
import { isExecutable } from './elements'
import type { Pass, Slot } from './state'
import { MARKUP, TEXT, writeValue } from './values'

/**
 * Writes a value in the way that Trusted Types allow. A refusal throws for an element that is still being made. One
 * that is in the document goes without that value.
 */
export function writeTrusted(pass: Pass, slot: Slot, name: string, value: string | null): void {
  const { tag } = slot
  const element = slot.element!
  const policy = pass.head.resolvedOptions.trustedTypesPolicy
  // The Trusted value that the tag was given, or else what the policy makes of the text. The DOM's types know only strings.
  const trust = (kind: 'Script' | 'ScriptURL' | 'HTML', given = tag.textContent || tag.innerHTML): string =>
    (tag.trusted?.find(item => trustedKind(item) === kind && `${item}` === given) ?? (policy ? policy[`create${kind}`]!(value!) : value)) as string
  const kind = name === 'src' && tag.tag === 'script' ? 'ScriptURL' : name.startsWith('on') && 'Script'
  try {
    // Chromium tells the tab about the title twice for any other way, and that is most of the cost of a navigation.
    if (name === TEXT && tag.tag === 'title') (element as HTMLTitleElement).text = value ?? ''
    else if (name === TEXT && value && isExecutable(element)) element.textContent = trust('Script')
    else writeValue(element, name, kind && value !== null ? trust(kind, value) : value)
    // Where scripts run, a noscript holds its markup as text, and `innerHTML` is not needed.
    if (name === MARKUP && value && element.innerHTML !== value) element.innerHTML = trust('HTML')
  }
  catch (cause) {
    const error = new Error(`[unhead] The ${name.replace('#', '')} of a <${element.localName}> was refused. Pass a Trusted value or a trustedTypesPolicy.`, { cause })
    if (!element.parentNode) throw error
    element.removeAttribute(name)
    console.error(error)
  }
}
