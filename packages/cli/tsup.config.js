import { buildConfig } from '../../scripts/build-config.js'

export default buildConfig({ entry: ['src/main.ts'], platform: 'node', dts: false })
