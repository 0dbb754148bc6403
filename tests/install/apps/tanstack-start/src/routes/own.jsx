import { createFileRoute } from '@tanstack/react-router'

export const Route = createFileRoute('/own')({
  head: () => ({
    meta: [{ title: 'own' }, { name: 'description', content: 'About own' }, { 'script:ld+json': { name: 'own' } }],
    links: [{ rel: 'canonical', href: 'https://example.com/own' }],
  }),
  component: () => <h1>own</h1>,
})
