import { svelte } from '@sveltejs/vite-plugin-svelte'
import { project } from '../support/project.js'

export default project('contract-svelte', {
  plugins: [svelte({ configFile: false, compilerOptions: { experimental: { async: true } } })],
  test: { include: ['svelte/*.test.js'] },
})
