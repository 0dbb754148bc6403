import { type HeadProps, useHeadProps } from './head-props'
import { useScope } from './scope'

export type { HeadProps }

/**
 * `useHead` in JSX: its children go to the head, and it renders nothing.
 * @example
 * <Head><title>{name}</title>{draft && <meta name="robots" content="noindex" />}</Head>
 */
export function Head(props: HeadProps): null {
  useScope().push(useHeadProps(props))
  return null
}
