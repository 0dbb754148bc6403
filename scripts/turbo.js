// Builds the packages. A script, because npm has no portable way to set the variables that keep turbo offline.
import { spawnSync } from 'node:child_process'
import { writeRuntime } from './stream-runtime.js'

// A build that turbo takes from its cache would leave the sources without it.
await writeRuntime()

const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' }
const { status } = spawnSync('turbo run build --filter="./packages/*" --output-logs=errors-only', { env, shell: true, stdio: 'inherit' })
process.exit(status ?? 1)
