import { createHead } from '@unhead/svelte/client'
import { HeadCarrier, headOptions } from './lib/head.js'

// Only the browser decodes, so no request shares this.
let carrier

export const transport = {
  Head: {
    encode: value => value instanceof HeadCarrier,
    decode: () => carrier ??= new HeadCarrier(createHead(headOptions(location.origin))),
  },
}
