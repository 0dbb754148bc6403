export const TEMPLATE = '<!doctype html><html><head><link rel="icon" href="data:,"></head><body><div id="app"><!--app-html--></div></body></html>'

export const encode = text => new TextEncoder().encode(text)
export const textOf = stream => new Response(stream).text()

/** An app's stream that the test writes to. */
export function openApp() {
  const app = {}
  app.stream = new ReadableStream({
    start: controller => Object.assign(app, { write: text => controller.enqueue(encode(text)), end: () => controller.close(), fail: error => controller.error(error) }),
    cancel: reason => void (app.cancelled = { reason }),
  })
  return app
}

/** An app's stream that runs each step when the reader asks for more. A step is a chunk, or a function that gives one. */
export function streamOf(steps) {
  const rest = [...steps]
  return new ReadableStream({
    async pull(controller) {
      if (!rest.length) return controller.close()
      const step = rest.shift()
      const chunk = typeof step === 'function' ? await step() : step
      controller.enqueue(chunk instanceof Uint8Array ? chunk : encode(typeof chunk === 'string' ? chunk : '<hr>'))
    },
  }, { highWaterMark: 0 })
}

/** Runs in a page: all that a head can change there, in order. */
export function readDocument(root = document) {
  const describe = element => [element.localName, ...element.getAttributeNames().sort().map((name) => {
    if (name === 'class') return `class=${[...element.classList].sort()}`
    return `${name}=${name === 'style' ? element.style.cssText.split(/; ?/).sort() : element.getAttribute(name)}`
  })].join(' ')
  const children = parent => [...parent.children].map(child => `${describe(child)} ${child.id === 'app' ? '' : child.textContent}`)
  return [describe(root.documentElement), ...children(root.head), describe(root.body), ...children(root.body)]
}
