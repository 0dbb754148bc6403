import { project } from '../support/project.js'

export default project('contract-vue', { test: { include: ['vue/*.test.js'] } })
