import { Children, Fragment, isValidElement, type ReactNode, useState } from 'react'

/** Attributes, or the fields of a tag. */
export type Fields = Record<string, unknown>

/** Head input as it is gathered from elements. */
export interface Gathered extends Partial<Record<'meta' | 'link' | 'script' | 'style' | 'noscript', Fields[]>> {
  title?: Fields
  base?: Fields
  htmlAttrs?: Fields
  bodyAttrs?: Fields
}

type Props = Fields & { children?: ReactNode, dangerouslySetInnerHTML?: { __html: string } }
type Reject = (child: ReactNode, remedy: string) => void

/** Visits the children that render something, through arrays and fragments. */
function eachChild(children: ReactNode, visit: (child: ReactNode) => void): void {
  Children.forEach(children, (child) => {
    if (isValidElement<Props>(child) && child.type === Fragment) eachChild(child.props.children, visit)
    else if (child !== null && child !== '') visit(child)
  })
}

function fieldsOf({ children, dangerouslySetInnerHTML, ref, suppressContentEditableWarning, suppressHydrationWarning, ...fields }: Props, reject: Reject, textField = 'textContent'): Fields {
  if (dangerouslySetInnerHTML) return { ...fields, innerHTML: dangerouslySetInnerHTML.__html }
  let text: string | undefined
  eachChild(children, (child) => {
    if (typeof child === 'object') reject(child, 'A tag holds only text. Pass a string, or use dangerouslySetInnerHTML.')
    else text = `${text ?? ''}${child}`
  })
  return text === undefined ? fields : { ...fields, [textField]: text }
}

function describe(child: ReactNode): string {
  if (!isValidElement(child)) return `the text ${JSON.stringify(String(child))}`
  return `<${typeof child.type === 'string' ? child.type : child.type.name || 'Component'}>`
}

/**
 * The head input that elements stand for, with their props passed through `convert`. In development, `owner` warns once
 * about each child that it cannot use.
 */
export function useChildren(owner: string, children: ReactNode, convert: (props: Fields, type: unknown) => Fields = props => props): Gathered {
  const [warned] = useState(() => new Set<string>())
  const reject: Reject = (child, remedy) => {
    if (process.env.NODE_ENV !== 'production') {
      const message = `[unhead] <${owner}> cannot use ${describe(child)}. ${remedy}`
      if (!warned.has(message)) console.warn(message)
      warned.add(message)
    }
  }

  const input: Gathered = {}
  eachChild(children, (child) => {
    const { type, props: given } = isValidElement<Props>(child) ? child : { type: undefined, props: {} }
    // A copy, because React 18 warns when `ref` is read from an element's own props.
    const props = convert({ ...given }, type)
    if (type === 'title' || type === 'base') {
      input[type] = fieldsOf(props, reject)
    }
    else if (type === 'meta' || type === 'link' || type === 'script' || type === 'style' || type === 'noscript') {
      // The string inside a noscript is markup, as in react-helmet and in a `noscript` list of `useHead`.
      (input[type] ??= []).push(fieldsOf(props, reject, type === 'noscript' ? 'innerHTML' : undefined))
    }
    else if (type === 'html' || type === 'body') {
      const { textContent, innerHTML, ...attributes } = fieldsOf(props, reject)
      input[`${type}Attrs`] = { ...input[`${type}Attrs`], ...attributes }
    }
    // JSX keeps the spaces between two tags on one line.
    else if (typeof child !== 'string' || child.trim()) {
      reject(child, `It takes title, base, meta, link, script, style, noscript, html and body. A component can render a <${owner}> of its own.`)
    }
  })
  return input
}
