import { assetInputs, layoutInputs, productInputs, productSeo, socialSeo } from './shop.js'

/** What the ten components of the shop's page give, each as the name of a composable and its input. */
export function pageCalls(id) {
  return [
    ...[...layoutInputs(), ...assetInputs(id), ...productInputs(id)].map(input => ['useHead', input]),
    ['useSeoMeta', productSeo(id)],
    ['useSeoMeta', socialSeo(id)],
  ]
}

/** Ten inputs of six metas, which Helmet can take too. */
export function plainInputs(id) {
  const metas = (prefix, count) => Array.from({ length: count }, (_, index) => ({ name: `${prefix}-${index}`, content: `Value ${index} of ${id}` }))
  return Array.from({ length: 10 }, (_, index) => ({ title: index ? undefined : `Page ${id}`, meta: metas(`group-${index}`, 6) }))
}
