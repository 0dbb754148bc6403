// The streamed app: a layout with an `<h1>`, and in a boundary a product that waits for its name.
export const layout = { titleTemplate: '%s | Shop', title: 'Home', meta: [{ name: 'description', content: 'Shell', tagPriority: 'critical' }] }
export const product = title => ({ title, meta: [{ name: 'description', content: 'Late' }, { name: 'robots', content: 'noindex' }] })
