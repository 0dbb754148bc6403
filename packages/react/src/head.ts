import type { ReactNode } from 'react'
import { useChildren } from './children'
import { useScope } from './scope'
import { withUnits } from './style'

/** The props of `Head`. */
export interface HeadProps {
  children?: ReactNode
  /** Wraps the title, which stands at `%s`. A function makes the title, and `null` ends an outer template. */
  titleTemplate?: string | ((title?: string) => string | null) | null
}

/**
 * `useHead` in JSX: its children go to the head, and it renders nothing.
 * @example
 * <Head><title>{name}</title>{draft && <meta name="robots" content="noindex" />}</Head>
 */
export function Head({ children, titleTemplate }: HeadProps): null {
  useScope().push({ ...useChildren('Head', children, withUnits), titleTemplate })
  return null
}
