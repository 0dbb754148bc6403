export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  experimental: { componentIslands: true },
  app: {
    head: {
      title: 'Welcome',
      titleTemplate: '%s %separator %site',
      templateParams: { site: 'Shop', separator: '·' },
      htmlAttrs: { lang: 'en', class: 'site' },
      meta: [{ name: 'description', content: 'All about %site' }],
      link: [{ rel: 'icon', href: 'data:,' }],
      script: [{ innerHTML: 'window.runs = (window.runs || 0) + 1' }],
    },
  },
  // Chosen with `--envName`.
  $env: {
    next: { future: { compatibilityVersion: 5 }, experimental: { ssrStreaming: { botRegex: /crawler/ } } },
  },
}
