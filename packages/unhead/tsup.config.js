import { buildConfig } from '../../scripts/build-config.js'
import { writeRuntime } from '../../scripts/stream-runtime.js'

await writeRuntime()

export default buildConfig()
