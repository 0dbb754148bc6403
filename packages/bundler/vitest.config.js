import { project } from '../../tests/support/project.js'

export default project('bundler', { test: { globalSetup: 'build-panel.js' } })
