import { bundle } from '../../support/bundle.js'

const FLAGS = { __VUE_OPTIONS_API__: 'true', __VUE_PROD_DEVTOOLS__: 'false', __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true' }

/** `bundle`, with the flags that Vue expects from a bundler. */
export function bundleWithVue(contents, options) {
  return bundle(contents, { define: { ...FLAGS, 'process.env.NODE_ENV': '"development"' }, ...options })
}
