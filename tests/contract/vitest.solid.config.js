import solid from 'vite-plugin-solid'
import { project } from '../support/project.js'

export default project('contract-solid', {
  // Under Vitest the plugin would leave the hydration keys out.
  plugins: [solid({ ssr: true, solid: { hydratable: true } })],
  test: { include: ['solid/*.test.{js,jsx}'], environment: 'node', server: { deps: { inline: [/packages\/(?:solid-js|schema-org)/] } } },
})
