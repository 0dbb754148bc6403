import { createFileRoute } from '@tanstack/react-router'
import { loadOnServer, Page } from '../page.jsx'

export const Route = createFileRoute('/product/$name')({
  loader: ({ params }) => loadOnServer({ data: params.name }),
  // A route that is half migrated.
  head: () => ({ meta: [{ title: 'Old' }, { name: 'description', content: 'Old' }] }),
  component: () => <Page name={Route.useLoaderData()} />,
})
