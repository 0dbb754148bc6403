import { createHead, transformHtmlTemplate } from '@unhead/svelte/server'
import { headOptions } from './lib/head.js'

export function handle({ event, resolve }) {
  const head = event.locals.head = createHead(headOptions(event.url.origin))
  let page = ''
  return resolve(event, {
    async transformPageChunk({ html, done }) {
      page += html
      if (!done) return ''
      await head.settled({ timeout: 2000 })
      return transformHtmlTemplate(head, page)
    },
  })
}
