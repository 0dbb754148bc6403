import type { ReactNode } from 'react'
import type { UseHeadInput } from 'unhead/types'
import { type Fields, useChildren } from './children'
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

/** The input that the props of `Head` stand for. */
export function useHeadProps({ children, titleTemplate }: HeadProps): UseHeadInput {
  return { ...useChildren('Head', children, convert), titleTemplate } as UseHeadInput
}
