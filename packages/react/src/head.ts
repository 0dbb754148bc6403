import type { ReactNode } from 'react'
import { type Fields, useChildren } from './children'
import { useScope } from './scope'
import { withUnits } from './style'

/** The props of `Head`. */
export interface HeadProps {
  children?: ReactNode
  /** Wraps the title, which stands at `%s`. A function makes the title, and `null` ends an outer template. */
  titleTemplate?: string | ((title?: string) => string | null) | null
}

/** Refuses the uses of `dangerouslySetInnerHTML` that React refuses on its own elements. */
function convert(props: Fields, type: unknown): Fields {
  const { children, dangerouslySetInnerHTML: markup } = props
  const mistake = markup != null && typeof type === 'string' && (
    (/^(?:meta|link|base)$/.test(type) && 'is self-closing, and takes no dangerouslySetInnerHTML.')
    || (children != null && 'has both children and dangerouslySetInnerHTML. Keep one.')
    || (!('__html' in Object(markup)) && 'needs dangerouslySetInnerHTML in the form { __html }.'))
  if (mistake) throw new TypeError(`[unhead] <${type}> in <Head> ${mistake}`)
  return withUnits(props)
}

/**
 * `useHead` in JSX: its children go to the head, and it renders nothing.
 * @example
 * <Head><title>{name}</title>{draft && <meta name="robots" content="noindex" />}</Head>
 */
export function Head({ children, titleTemplate }: HeadProps): null {
  useScope().push({ ...useChildren('Head', children, convert), titleTemplate })
  return null
}
