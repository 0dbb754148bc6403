import { createStartHandler, defaultStreamHandler } from '@tanstack/react-start/server'
import { withHead } from '@unhead/react/tanstack-start/server'

export default { fetch: createStartHandler(withHead(defaultStreamHandler)) }
