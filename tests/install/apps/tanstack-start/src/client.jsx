import { StartClient } from '@tanstack/react-start/client'
import { createStreamableHead, UnheadProvider } from '@unhead/react/stream/client'
import { hydrateRoot } from 'react-dom/client'

hydrateRoot(document, <UnheadProvider value={createStreamableHead()}><StartClient /></UnheadProvider>)
