// As much of the optional peers as we call. They are not installed here; the apps in tests/install run the real ones.
declare module 'react-router' {
  import type { ReactElement } from 'react'

  export function Meta(): ReactElement
  export function ServerRouter(props: { context: object, url: string, nonce?: string }): ReactElement
}

declare module '@tanstack/react-router' {
  import type { ReactElement, ReactNode } from 'react'

  export function HeadContent(props: object): ReactElement<{ children?: ReactNode }>
}
