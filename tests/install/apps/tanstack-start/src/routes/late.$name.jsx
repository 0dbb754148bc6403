import { Await, createFileRoute } from '@tanstack/react-router'
import { loadOnServer, Page } from '../page.jsx'

export const Route = createFileRoute('/late/$name')({
  loader: ({ params }) => ({ name: loadOnServer({ data: params.name }) }),
  component: () => <Await promise={Route.useLoaderData().name} fallback="Loading">{name => <Page name={name} />}</Await>,
})
