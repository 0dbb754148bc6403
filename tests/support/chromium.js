import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

// The headless shell opens a page several times faster than the whole browser.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']

export const NO_BROWSER = 'No Chromium or Chrome was found on PATH. Install one, or set CHROME_PATH.'

export const browserPath = process.env.CHROME_PATH
  || NAMES.flatMap(name => (process.env.PATH ?? '').split(delimiter).map(folder => join(folder, name))).find(existsSync)

export function launchBrowser() {
  if (!browserPath) throw new Error(NO_BROWSER)
  return chromium.launch({ executablePath: browserPath, args: ['--disable-gpu', '--disable-quic'] })
}
