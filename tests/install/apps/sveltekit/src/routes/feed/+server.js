export const GET = () => new Response('<!doctype html><title>Feed</title>', { headers: { 'content-type': 'text/html' } })
