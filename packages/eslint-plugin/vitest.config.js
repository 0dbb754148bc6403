import { project } from '../../tests/support/project.js'

export default project('eslint-plugin')
