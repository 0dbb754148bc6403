import { project } from '../support/project.js'

export default project('contract-react', { test: { include: ['react/*.test.js'] } })
