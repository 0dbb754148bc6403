export const meta = () => [
  { title: 'own' },
  { name: 'description', content: 'About own' },
  { tagName: 'link', rel: 'canonical', href: 'https://example.com/own' },
  { 'script:ld+json': { name: 'own' } },
]

export default () => <h1>own</h1>
