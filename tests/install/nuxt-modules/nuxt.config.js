export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  modules: ['@nuxt/scripts', '@nuxt/ui', '@nuxtjs/color-mode', '@nuxtjs/i18n', '@nuxtjs/robots', 'nuxt-og-image', 'nuxt-schema-org', 'nuxt-security', 'nuxt-seo-utils'],
  site: { url: 'https://shop.example', name: 'Shop', description: 'All about Shop' },
  i18n: { baseUrl: 'https://shop.example', defaultLocale: 'en', locales: [{ code: 'en', language: 'en-GB' }, { code: 'de', language: 'de-DE' }] },
  routeRules: { '/de/product': { prerender: true } },
  // It would download them.
  ui: { fonts: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  $env: { lazy: { site: { env: 'production' }, unhead: { vite: { lazyHead: true } } } },
}
