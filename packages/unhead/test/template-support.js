import { createHead, transformHtmlTemplate } from 'unhead/server'

export const page = (head, body = '') => `<!doctype html><html><head>${head}</head><body>${body}</body></html>`
export const bodyTags = { script: [{ src: '/open.js', tagPosition: 'bodyOpen' }, { src: '/close.js', tagPosition: 'bodyClose' }] }
export const OPEN = '<script src="/open.js"></script>'
export const CLOSE = '<script src="/close.js"></script>'

export function headWith(input, options) {
  const head = createHead({ disableDefaults: true, omitLineBreaks: true, ...options })
  head.push(input)
  return head
}

export const render = (html, input = {}, options = {}) => transformHtmlTemplate(headWith(input, options), html)
