'use client'
import { type ReactNode, useContext, useMemo } from 'react'
import { beginApp, createAppHead, mountsInto } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { type Fields, useChildren } from '../children'
import { HeadContext } from '../context'
import { findMountingContainer } from '../internals'
import { useScope } from '../scope'
import { type ChangeListener, createNotifier } from './changes'
import { type HelmetData, renderStatic, staticHead } from './static'
import { createTemplate } from './title'

/** The props of `Helmet`. Tags may be given as children, as these props, or both. */
export interface HelmetProps {
  children?: ReactNode
  title?: string | string[]
  /** The title of a page that has none. No template is applied to it. */
  defaultTitle?: string
  /** Wraps the title, which stands at `%s`. */
  titleTemplate?: string
  titleAttributes?: Fields
  htmlAttributes?: Fields
  bodyAttributes?: Fields
  base?: Fields
  meta?: Fields[]
  link?: Fields[]
  script?: Fields[]
  style?: Fields[]
  noscript?: Fields[]
  /** Called after each DOM pass, with the head and the elements that came and went. */
  onChangeClientState?: ChangeListener
  /** Has no effect: output is always escaped. */
  encodeSpecialCharacters?: boolean
  /** Has no effect: the DOM is always written before the next paint. */
  defer?: boolean
}

let sharedHead: AnyHead | undefined

/** react-helmet needs no provider, so without one there is a head for the page, or for the running server render. */
function defaultHead(): AnyHead {
  if (typeof document === 'undefined') return staticHead()
  if (!sharedHead) beginApp(sharedHead = createAppHead(), mountsInto(findMountingContainer(document)))
  return sharedHead
}

function HelmetComponent(props: HelmetProps): null {
  const { title, titleTemplate, defaultTitle, onChangeClientState } = props
  const head = useContext(HeadContext)?.head ?? defaultHead()
  const found = useChildren('Helmet', props.children)
  const notify = useMemo(createNotifier, [head])
  const list = (name: 'meta' | 'link' | 'script' | 'style' | 'noscript'): Fields[] => [...props[name] ?? [], ...found[name] ?? []].filter(Boolean)

  useScope({ head }).push({
    title: { textContent: Array.isArray(title) ? title.join('') : title, ...props.titleAttributes, ...found.title },
    titleTemplate: useMemo(() => createTemplate(head, { titleTemplate, defaultTitle }), [head, titleTemplate, defaultTitle]),
    base: found.base ?? props.base,
    htmlAttrs: { ...props.htmlAttributes, ...found.htmlAttrs },
    bodyAttrs: { ...props.bodyAttributes, ...found.bodyAttrs },
    meta: list('meta'),
    link: list('link'),
    script: list('script'),
    style: list('style').map(({ cssText, ...fields }) => ({ textContent: cssText, ...fields })),
    noscript: list('noscript'),
  }, { onRendered: onChangeClientState && (({ renders }) => notify(renders, onChangeClientState)) })
  return null
}

/**
 * The component of react-helmet, on this head.
 * @example
 * <Helmet titleTemplate="%s | Shop" defaultTitle="Shop"><html lang="en" /><title>{name}</title></Helmet>
 */
export const Helmet: ((props: HelmetProps) => null) & { renderStatic: (head?: AnyHead) => HelmetData, rewind: () => HelmetData }
  = /* @__PURE__ */ Object.assign(HelmetComponent, { renderStatic, rewind: renderStatic })

export default Helmet
export type { HelmetData }
