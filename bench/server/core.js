import { useHead, useSeoMeta } from 'unhead'
import { CanonicalPlugin, InferSeoMetaPlugin, TemplateParamsPlugin } from 'unhead/plugins'
import { createHead, renderSSRHead } from 'unhead/server'
import { printFlat, printInputs } from '../floor.js'
import { assetInputs, layoutInputs, productInputs, productSeo, socialSeo } from '../shop.js'

function toPage(head) {
  const { htmlAttrs, headTags, bodyAttrs, bodyTagsOpen, bodyTags } = renderSSRHead(head)
  return `<html${htmlAttrs}><head>${headTags}</head><body${bodyAttrs}>${bodyTagsOpen}${bodyTags}</body></html>`
}

const smallInput = id => ({ title: `Kettle ${id}`, meta: [{ name: 'description', content: `All about kettle ${id}` }] })
const shopInputs = (id, host) => [...layoutInputs(), ...assetInputs(id), ...productInputs(id, host)]

export const rows = [
  {
    name: 'new head, title and description',
    prepare: () => (id) => {
      const head = createHead()
      useHead(head, smallInput(id))
      return toPage(head)
    },
    others: { floor: () => id => printInputs([smallInput(id)]) },
  },
  {
    name: '10 entries with useSeoMeta',
    prepare: () => (id) => {
      const head = createHead()
      for (const input of shopInputs(id)) useHead(head, input)
      useSeoMeta(head, productSeo(id))
      useSeoMeta(head, socialSeo(id))
      return toPage(head)
    },
    others: { floor: () => id => printInputs(shopInputs(id)) + printFlat(productSeo(id)) + printFlat(socialSeo(id)) },
  },
  {
    name: '10 entries with TemplateParams, InferSeoMeta and Canonical',
    prepare: () => (id) => {
      const head = createHead({ plugins: [TemplateParamsPlugin, InferSeoMetaPlugin(), CanonicalPlugin({ canonicalHost: 'https://shop.example' })] })
      for (const input of shopInputs(id, '')) useHead(head, input)
      useSeoMeta(head, productSeo(id, ''))
      useHead(head, { titleTemplate: '%s %separator %name', templateParams: { name: 'Shop', separator: '·' } })
      return toPage(head)
    },
  },
]
