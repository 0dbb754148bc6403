import { Comment, type DefineComponent, defineComponent, Fragment, isVNode, Text, type VNode } from 'vue'
import { useHead } from './composables'

type Fields = Record<string, unknown>

const FIELDS = new Map<unknown, string>([['html', 'htmlAttrs'], ['body', 'bodyAttrs']])
const TAGS = /^(?:title|base|meta|link|style|(?:no)?script|(?:html|body)Attrs)$/

/** Slot content as a flat list of elements and texts. */
function flatten(content: unknown): (VNode | string)[] {
  if (Array.isArray(content)) return content.flatMap(flatten)
  if (!isVNode(content)) return typeof content === 'string' || typeof content === 'number' ? [`${content}`] : []
  if (content.type === Comment) return []
  return content.type === Fragment || content.type === Text ? flatten(content.children) : [content]
}

function warnOfSkipped(child: VNode | string, remedy: string): void {
  if (process.env.NODE_ENV !== 'production' && (typeof child !== 'string' || child.trim())) {
    const name = typeof child === 'string' ? `the text "${child.trim()}"` : typeof child.type === 'string' ? `<${child.type}>` : 'a component'
    console.warn(`[unhead] <Head> cannot use ${name}. ${remedy}`)
  }
}

function fieldsOf({ type, props, children }: VNode): Fields {
  const { key, ref, ref_for, ref_key, children: given, ...fields }: Fields = props ?? {}
  // The compiler makes up numeric keys for the branches of a `v-if`, and those must not merge unrelated tags.
  if (typeof key === 'string') fields.key = key
  let text = ''
  for (const child of flatten(children)) {
    if (typeof child === 'string') text += child
    else warnOfSkipped(child, `Give <${String(type)}> text, or markup through v-html.`)
  }
  const content = text || given
  if (content != null && !FIELDS.has(type)) fields.textContent = content
  return fields
}

function inputOf(content: unknown): Fields {
  const input: Record<string, Fields | Fields[]> = {}
  for (const child of flatten(content)) {
    const field = typeof child === 'string' ? '' : FIELDS.get(child.type) ?? child.type
    if (typeof child === 'string' || typeof field !== 'string' || !TAGS.test(field))
      warnOfSkipped(child, 'Put head tags directly inside it, or call useHead() in the component.')
    else if (field === 'title') input.title = fieldsOf(child)
    else ((input[field] ??= []) as Fields[]).push(fieldsOf(child))
  }
  return input
}

/**
 * Adds its children to the head. `<html>` and `<body>` children give their attributes.
 * @example
 * <Head>
 *   <title>{{ post.title }}</title>
 *   <meta name="description" :content="post.summary">
 * </Head>
 */
export const Head: DefineComponent = /* @__PURE__ */ defineComponent({
  name: 'Head',
  inheritAttrs: false,
  setup(_, { slots }) {
    const entry = useHead<Fields>()
    // Vue follows what a slot reads only while it renders.
    return () => {
      entry.patch(inputOf(slots.default?.()))
      return null
    }
  },
}) as DefineComponent
