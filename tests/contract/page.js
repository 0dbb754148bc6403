import { renderSSRHead } from 'unhead/server'

/** The document for an app's markup, once its head has settled. `extraHead` is for a framework's hydration script. */
export async function toPage(head, markup, extraHead = '') {
  await head.settled()
  const { htmlAttrs, headTags, bodyAttrs, bodyTagsOpen, bodyTags } = renderSSRHead(head)
  return `<!doctype html><html${htmlAttrs}><head>${headTags}${extraHead}</head><body${bodyAttrs}>${bodyTagsOpen}<div id="app">${markup}</div>${bodyTags}</body></html>`
}
