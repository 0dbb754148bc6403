import { svelte } from '@sveltejs/vite-plugin-svelte'
import { project } from '../../tests/support/project.js'

export default project('svelte', { plugins: [svelte({ configFile: false })] })
