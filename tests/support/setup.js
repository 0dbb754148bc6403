import { writeRuntime } from '../../scripts/stream-runtime.js'
import { browserPath, NO_BROWSER } from './chromium.js'

export default async function setUp() {
  await writeRuntime()
  if (browserPath) return
  if (process.env.CI) throw new Error(NO_BROWSER)
  console.warn(`\nSKIPPING THE BROWSER TESTS. ${NO_BROWSER}\n`)
}
