import { useHead, useUnhead } from '@unhead/react'
import { Meta } from '@unhead/react/react-router'
import { useEffect } from 'react'
import { Link, Links, Outlet, Scripts, ScrollRestoration } from 'react-router'
import { ERROR, PATHS, SITE, THEME } from '../heads.js'

export function Layout({ children }) {
  useHead(SITE)
  useEffect(() => void (window.hydrated = true), [])
  const { nonce } = useUnhead().resolvedOptions
  return (
    <html suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <script nonce={nonce} suppressHydrationWarning>{THEME}</script>
        <Meta />
        <Links />
      </head>
      <body suppressHydrationWarning>
        <nav>{[...PATHS, '/own'].map(path => <Link key={path} to={path}>{path}</Link>)}</nav>
        {children}
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  )
}

export function ErrorBoundary() {
  useHead(ERROR)
  return <h1>Error</h1>
}

export default Outlet
