import { createRootRoute, Link, Scripts } from '@tanstack/react-router'
import { useHead } from '@unhead/react'
import { HeadContent } from '@unhead/react/tanstack-start'
import { useEffect } from 'react'
import { PATHS, SITE, THEME } from '../../heads.js'

export const Route = createRootRoute({
  head: () => ({ meta: [{ charSet: 'utf-8' }], scripts: [{ children: THEME }] }),
  headers: ({ ssr }) => ({ 'content-security-policy': `script-src 'self' 'nonce-${ssr.nonce}'` }),
  shellComponent: Shell,
})

function Shell({ children }) {
  useHead(SITE)
  useEffect(() => void (window.hydrated = true), [])
  return (
    <html suppressHydrationWarning>
      <head>
        <HeadContent />
      </head>
      <body suppressHydrationWarning>
        <nav>{[...PATHS, '/own'].map(path => <Link key={path} to={path}>{path}</Link>)}</nav>
        {children}
        <Scripts />
      </body>
    </html>
  )
}
