import { createHandle } from '@unhead/svelte/kit/server'
import { headOptions } from './lib/head.js'

export const handle = createHandle(event => headOptions(event.url.origin))
