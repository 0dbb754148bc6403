import { createHandle } from '@unhead/svelte/kit/server'
import { PromisesPlugin } from '@unhead/svelte/plugins'

export const handle = createHandle({ plugins: [PromisesPlugin] })
