import { buildConfig } from '../../scripts/build-config.js'
import buildPanel from './build-panel.js'

export default buildConfig({ onSuccess: buildPanel })
