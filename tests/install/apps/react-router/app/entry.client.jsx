import { createStreamableHead, UnheadProvider } from '@unhead/react/stream/client'
import { hydrateRoot } from 'react-dom/client'
import { HydratedRouter } from 'react-router/dom'

hydrateRoot(document, <UnheadProvider value={createStreamableHead()}><HydratedRouter /></UnheadProvider>)
