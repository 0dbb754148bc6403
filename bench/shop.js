// The head of a shop's product page. Every call builds its input afresh, and `id` makes it differ from the last.
const HOST = 'https://shop.example'

/** What the layout gives. */
export function layoutInputs() {
  return [
    {
      htmlAttrs: { lang: 'en', dir: 'ltr' },
      bodyAttrs: { class: 'shop light' },
      titleTemplate: '%s | Shop',
      meta: [{ charset: 'utf-8' }, { name: 'viewport', content: 'width=device-width, initial-scale=1' }],
    },
    {
      meta: [
        { name: 'description', content: 'Everything for the kitchen' },
        { name: 'application-name', content: 'Shop' },
        { name: 'theme-color', content: '#0b6477' },
        { name: 'color-scheme', content: 'light dark' },
        { name: 'format-detection', content: 'telephone=no' },
        { name: 'referrer', content: 'strict-origin' },
        { property: 'og:site_name', content: 'Shop' },
        { property: 'og:locale', content: 'en_GB' },
        { name: 'twitter:site', content: '@shop' },
        { name: 'twitter:card', content: 'summary_large_image' },
      ],
    },
    { link: ['license', 'author', 'help', 'search'].map(rel => ({ rel, href: `${HOST}/${rel}` })) },
    { style: [{ key: 'theme', textContent: ':root{--accent:#0b6477}' }] },
  ]
}

/** What makes a browser fetch. Only the server rows use it. */
export function assetInputs(id) {
  return [
    {
      link: [
        { rel: 'preconnect', href: 'https://cdn.example' },
        { rel: 'dns-prefetch', href: 'https://stats.example' },
        { rel: 'icon', type: 'image/svg+xml', href: '/icon.svg' },
        { rel: 'apple-touch-icon', href: '/touch.png' },
        { rel: 'manifest', href: '/site.webmanifest' },
        ...['text', 'display'].map(font => ({ rel: 'preload', as: 'font', type: 'font/woff2', crossorigin: 'anonymous', href: `/fonts/${font}.woff2` })),
        ...['base', 'layout', 'product'].map(name => ({ rel: 'stylesheet', href: `/assets/${name}.css` })),
        ...['vendor', 'router', 'store', 'search', 'menu', 'cart', 'gallery', 'reviews', 'price', `product-${id % 50}`].map(name => ({ rel: 'modulepreload', href: `/assets/${name}.js` })),
      ],
    },
    {
      script: [
        { type: 'module', src: '/assets/main.js' },
        { 'async': true, 'src': 'https://stats.example/count.js', 'data-site': 'shop' },
        { innerHTML: `window.request = ${id}`, tagPosition: 'bodyClose' },
      ],
    },
  ]
}

/** The flat keys of a product, for `useSeoMeta`. */
export function productSeo(id, host = HOST) {
  return {
    title: `Kettle ${id}`,
    description: `Kettle ${id} boils 1.7 litres in three minutes, and keeps them warm for an hour.`,
    ogType: 'website',
    ogUrl: `${host}/kettles/${id}`,
    ogImage: { url: `${host}/images/${id}.jpg`, width: 1200, height: 630, alt: `Kettle ${id} on a table` },
    twitterImage: `${host}/images/${id}-wide.jpg`,
    robots: 'index, follow',
  }
}

export function productInputs(id, host = HOST) {
  return [
    {
      link: [
        { rel: 'canonical', href: `${host}/kettles/${id}` },
        ...['en', 'de', 'fr', 'es'].map(hreflang => ({ rel: 'alternate', hreflang, href: `${host}/${hreflang}/kettles/${id}` })),
      ],
    },
    {
      bodyAttrs: { class: `product-${id}` },
      meta: [
        { property: 'product:price:amount', content: `${20 + id % 80}.99` },
        { property: 'product:retailer_item_id', content: `K-${id}` },
        { name: 'keywords', content: `kettle, "model ${id}", tea` },
      ],
      script: [{ type: 'application/ld+json', innerHTML: { '@context': 'https://schema.org', '@type': 'Product', 'name': `Kettle ${id}`, 'sku': `K-${id}` } }],
    },
  ]
}

/** What `InferSeoMetaPlugin` would otherwise add. */
export function socialSeo(id) {
  return { ogTitle: `Kettle ${id}`, ogDescription: `Kettle ${id} boils 1.7 litres in three minutes.` }
}

/** A layout that makes 60 tags with a product. */
export function useLayout({ useHead }, head) {
  const meta = Array.from({ length: 23 }, (_, index) => ({ name: `layout-${index}`, content: `Value ${index}` }))
  for (const input of [...layoutInputs(), { meta }]) useHead(head, input)
}

/** A product's page. Returns its entries. */
export function useProduct({ useHead, useSeoMeta }, head, id, fixed) {
  return [...productInputs(id).map(input => useHead(head, input)), useSeoMeta(head, { ...productSeo(id), ...socialSeo(id), ...fixed })]
}
