import { UnheadProvider } from '@unhead/react/client'
import { Navigation } from './navigation.jsx'

export const metadata = { title: 'From Next', description: 'From Next', icons: 'data:,' }

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Navigation />
        <UnheadProvider>{children}</UnheadProvider>
      </body>
    </html>
  )
}
