import { createHandleRequest } from '@unhead/react/react-router/server'

export default createHandleRequest()
