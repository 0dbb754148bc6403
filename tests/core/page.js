// Runs in the browser: what the tests need there, as globals.
import * as core from 'unhead'
import { createAppHead } from 'unhead/adapter'
import * as client from 'unhead/client'
import * as plugins from 'unhead/plugins'
import * as server from 'unhead/server'

/** A whole page around a server head's output. */
function pageOf(head) {
  const { htmlAttrs, headTags, bodyAttrs, bodyTagsOpen, bodyTags } = server.renderSSRHead(head)
  return `<!doctype html><html${htmlAttrs}><head>${headTags}</head><body${bodyAttrs}>${bodyTagsOpen}<main></main>${bodyTags}</body></html>`
}

/** A live document, in which scripts run. */
function frame(html = '') {
  const { contentDocument } = document.body.appendChild(document.createElement('iframe'))
  contentDocument.open()
  contentDocument.write(html.startsWith('<!') ? html : `<!doctype html>${html}`)
  contentDocument.close()
  return contentDocument
}

/** Returns a function that lists the mutations since it was last called. */
function watch(target) {
  const seen = []
  const observer = new MutationObserver(records => seen.push(...records))
  observer.observe(target, { subtree: true, childList: true, attributes: true, characterData: true })
  return () => [...seen.splice(0), ...observer.takeRecords()].map(record => `${record.type} ${record.target.nodeName} ${record.attributeName ?? ''}`.trim())
}

/** Pushes inputs in one pass. */
function pushAll(head, inputs, options) {
  const release = head.hold()
  const entries = inputs.map(input => head.push(input, options))
  release()
  return entries
}

/** An adapter's head. Its entries say whether they hydrate, and `render()` writes. */
function adapterHead(target, options) {
  return createAppHead({ document: target, schedule() {}, ...options })
}

/** The page that a server renders for these inputs. */
function serverPage(inputs, options) {
  return pageOf(server.createHead({ disableDefaults: true, init: inputs, ...options }))
}

Object.assign(globalThis, core, { adapterHead, client, server, plugins, pageOf, frame, watch, pushAll, serverPage })
globalThis.parse = html => new DOMParser().parseFromString(html, 'text/html')
globalThis.attributes = (target, selector, name) => [...target.querySelectorAll(selector)].map(element => element.getAttribute(name))
