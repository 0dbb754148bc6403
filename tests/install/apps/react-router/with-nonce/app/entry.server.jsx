import { createHandleRequest } from '@unhead/react/react-router/server'

export default createHandleRequest(({ headers }) => {
  const nonce = crypto.randomUUID()
  headers.set('content-security-policy', `script-src 'self' 'nonce-${nonce}'`)
  return { nonce }
})
