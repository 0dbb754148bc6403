import { CanonicalPlugin, InferSeoMetaPlugin } from '@unhead/vue/plugins'
import { createHead, transformHtmlTemplate } from '@unhead/vue/server'
import { createMemoryHistory } from 'vue-router'
import { renderToString } from 'vue/server-renderer'
import { createApp } from './app.js'

export async function render(url, template, origin) {
  const { app, router } = createApp(createMemoryHistory())
  const head = createHead({ plugins: [InferSeoMetaPlugin(), CanonicalPlugin({ canonicalHost: origin })] })
  app.use(head)
  await router.push(url)

  const markup = await renderToString(app)
  const html = transformHtmlTemplate(head, template.replace('<!--app-->', () => markup))
  return { html, status: router.currentRoute.value.meta.status ?? 200 }
}
