import { CanonicalPlugin, InferSeoMetaPlugin } from '@unhead/angular/plugins'

// The server and the browser must agree, so both get these options.
export const headOptions = {
  plugins: [InferSeoMetaPlugin(), CanonicalPlugin({ canonicalHost: 'https://tidepool.example' })],
  init: [{ titleTemplate: '%s · Tidepool' }],
}
