import { createFileRoute } from '@tanstack/react-router'
import { ErrorPage } from '../page.jsx'

export const Route = createFileRoute('/broken')({
  loader() {
    throw new Error('Broken')
  },
  errorComponent: ErrorPage,
})
