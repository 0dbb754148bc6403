import { project } from '../support/project.js'
import { compileSvelte } from './svelte/bundle.js'

// Svelte's own plugin does not run with the oldest Svelte that we support.
const transform = (source, file) => /\.svelte(\.js)?$/.test(file) ? compileSvelte(source, file, { generate: 'server', experimental: { async: true } }) : undefined

export default project('contract-svelte', { plugins: [{ name: 'svelte', transform }], test: { include: ['svelte/*.test.js'] } })
