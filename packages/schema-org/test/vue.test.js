import { defineOffer, defineProduct, useSchemaOrg } from '@unhead/schema-org/vue'
import { createHead } from '@unhead/vue/client'
import { JSDOM } from 'jsdom'
import { expect, test, vi } from 'vitest'
import { computed, reactive, ref } from 'vue'

test.each(Object.entries({
  'a ref as the input': price => defineProduct(ref({ offers: { price } })),
  'a reactive object as the input': price => defineProduct(reactive({ offers: { price } })),
  'a computed as the input': price => defineProduct({ offers: defineOffer(computed(() => ({ price: price.value }))) }),
  'a ref around helpers': price => ref([defineProduct({ offers: defineOffer(reactive({ price })) })]),
}))('%s is followed', async (_, nodesOf) => {
  const { document } = new JSDOM('<!doctype html>').window
  const price = ref(1)
  const product = () => JSON.parse(document.querySelector('script').textContent)['@graph'][0]
  useSchemaOrg(nodesOf(price), { head: createHead({ document }) })
  await vi.waitFor(() => expect(product().offers.price).toBe(1), 20_000)
  price.value = 2
  await vi.waitFor(() => expect(product()).toEqual({ '@id': '#product', '@type': 'Product', 'offers': { '@type': 'Offer', 'price': 2 } }), 20_000)
})
