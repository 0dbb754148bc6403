import { browserPath, NO_BROWSER } from './chromium.js'

export default function requireBrowser() {
  if (browserPath) return
  if (process.env.CI) throw new Error(NO_BROWSER)
  console.warn(`\nSKIPPING THE BROWSER TESTS. ${NO_BROWSER}\n`)
}
