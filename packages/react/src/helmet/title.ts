import { byRank } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'

interface Settings {
  titleTemplate?: string
  defaultTitle?: string
}

const settingsOf = /* @__PURE__ */ new WeakMap<object, Settings>()

/** The setting of the strongest Helmet that has it. */
function innermost(head: AnyHead, name: keyof Settings): string | undefined {
  return [...head.entries.values()].sort(byRank)
    .map(({ input }) => settingsOf.get(Object(input).titleTemplate)?.[name])
    .findLast(value => value !== undefined)
}

/** The core has one template, but a template and a default title may come from different Helmets. */
export function createTemplate(head: AnyHead, settings: Settings): ((title?: string) => string | undefined) | undefined {
  if (settings.titleTemplate === undefined && settings.defaultTitle === undefined) return
  const template = (title?: string): string | undefined =>
    title ? (innermost(head, 'titleTemplate') || '%s').replaceAll('%s', () => title) : innermost(head, 'defaultTitle')
  settingsOf.set(template, settings)
  return template
}
