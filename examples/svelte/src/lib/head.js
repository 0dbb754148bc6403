import { CanonicalPlugin, InferSeoMetaPlugin } from '@unhead/svelte/plugins'

export function headOptions(origin) {
  return { plugins: [InferSeoMetaPlugin(), CanonicalPlugin({ canonicalHost: origin })] }
}
