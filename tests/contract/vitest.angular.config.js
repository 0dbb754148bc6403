import { project } from '../support/project.js'

export default project('contract-angular', { test: { include: ['angular/*.test.js'] } })
