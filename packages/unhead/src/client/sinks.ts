import { trustedKind } from '../engine/attributes'
import { type Tag, textOf } from '../engine/tag'
import type { TrustedTypesPolicy } from '../types/trusted'
import { MARKUP, TEXT, writeFact } from './facts'

type Kind = 'Script' | 'ScriptURL' | 'HTML'

/** Whether a browser acts on a script with these attributes, rather than keeping it as data. */
export function isExecutable({ props }: Tag): boolean {
  return /^\s*$|module|script|importmap|speculationrules/i.test(textOf(props.type))
}

/** The Trusted value that the tag was given for this text, or else what the policy makes of the text. */
function vouch(kind: Kind, text: string, tag: Tag, policy: TrustedTypesPolicy | undefined, given = text): string {
  const trusted = tag.trusted?.find(value => trustedKind(value) === kind && String(value) === given)
  // The DOM's types know only strings.
  return (trusted ?? (policy ? policy[`create${kind}`]!(text) : text)) as string
}

function writeText(element: HTMLElement, name: string, text: string, tag: Tag, policy: TrustedTypesPolicy | undefined): void {
  const given = tag.textContent || tag.innerHTML
  // Chromium tells the tab about the title twice for `textContent`, and that is most of the cost of a navigation.
  if (tag.tag === 'title') (element as HTMLTitleElement).text = text
  else if (tag.tag !== 'script') element.textContent = text
  else if (text && isExecutable(tag)) element.textContent = vouch('Script', text, tag, policy, given)
  // Unlike `textContent`, this is no sink. The browser would still refuse to run the text.
  else element.replaceChildren(...text ? [text] : [])
  // Where scripts run, a noscript holds its markup as text, and `innerHTML` is not needed.
  if (name === MARKUP && element.innerHTML !== text) element.innerHTML = vouch('HTML', text, tag, policy, given)
}

/**
 * Makes a fact true of a tag's element, in the way that Trusted Types allow. A refusal throws for an element that is
 * still being made; one that is in the document goes without that fact.
 */
export function write(element: HTMLElement, name: string, value: string | null, tag: Tag, policy: TrustedTypesPolicy | undefined): void {
  try {
    if (name === TEXT || name === MARKUP) return writeText(element, name, value ?? '', tag, policy)
    const kind = name === 'src' && tag.tag === 'script' ? 'ScriptURL' : name.startsWith('on') && 'Script'
    writeFact(element, name, kind && value !== null ? vouch(kind, value, tag, policy) : value)
  }
  catch (cause) {
    const error = new Error(`[unhead] The ${name.replace('#', '')} of a <${element.localName}> was refused. Pass a Trusted value, or a trustedTypesPolicy that allows it.`, { cause })
    if (!element.parentNode) throw error
    element.removeAttribute(name)
    console.error(error)
  }
}
