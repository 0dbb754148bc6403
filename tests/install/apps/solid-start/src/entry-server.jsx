import { createHandler, StartServer } from '@solidjs/start/server'
import { withHead } from '@unhead/solid-js/start/server'
import { Document, renderOptions } from './document.jsx'

export default withHead(createHandler(() => <StartServer document={Document} />, renderOptions))
