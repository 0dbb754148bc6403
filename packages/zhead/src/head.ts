import { DeprecationsPlugin, TemplateParamsPlugin } from 'unhead/plugins'
import { capoTagWeight, createHead } from 'unhead/server'
import type { HeadTag, PropResolver, ServerUnhead } from 'unhead/types'

const KINDS = ['title', 'base', 'meta', 'link', 'style', 'script', 'noscript', 'htmlAttrs', 'bodyAttrs']

/** Orders by `tagPriority`, then by kind. The tags of one kind keep the order of the input. */
function byPriorityAndKind({ tag, tagPriority }: HeadTag): number {
  return capoTagWeight({ tag: 'noscript', props: {}, tagPriority }) + KINDS.indexOf(tag) / 100
}

/** The engine leaves out a value that has yet to arrive, and here no later render would add it. */
const refusePromises: PropResolver = (_, value) => {
  if (value instanceof Promise) throw new Error('it is a promise. Await it first.')
  return value
}

/** A throwaway head that holds one input and nothing else. */
export function headOf(input: unknown): ServerUnhead<unknown> {
  const head = createHead<unknown>({
    disableDefaults: true,
    tagWeight: byPriorityAndKind,
    propResolvers: [refusePromises],
    plugins: [DeprecationsPlugin],
    // Its warnings ask for plugins, which a caller with no head cannot add.
    quiet: true,
  })
  if (Object(input).templateParams) head.use(TemplateParamsPlugin)
  head.push(input)
  return head
}
