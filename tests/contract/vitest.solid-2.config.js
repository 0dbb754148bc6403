import { join } from 'node:path'
import { project } from '../support/project.js'
import { solid } from './solid-2/plugin.js'

export default project('contract-solid-2', {
  // With this root, deduping gives the adapter the workspace's Solid 2.
  root: join(import.meta.dirname, 'solid-2'),
  resolve: { dedupe: ['solid-js', '@solidjs/web'] },
  // Under Vitest the plugin would leave the hydration keys out.
  plugins: [solid({ ssr: true, solid: { hydratable: true } })],
  test: { include: ['*.test.{js,jsx}'], environment: 'node', server: { deps: { inline: [/packages\/solid-js/] } } },
})
