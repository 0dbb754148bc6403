import { CanonicalPlugin, InferSeoMetaPlugin } from '@unhead/svelte/plugins'

/** Lets the `transport` hook tell the head from other data. */
export class HeadCarrier {
  constructor(head) {
    this.head = head
  }
}

export function headOptions(origin) {
  return { plugins: [InferSeoMetaPlugin(), CanonicalPlugin({ canonicalHost: origin })] }
}
