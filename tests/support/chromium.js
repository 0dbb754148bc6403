import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']

export const NO_BROWSER = 'No Chromium or Chrome was found on PATH. Install one, or set CHROME_PATH.'

export const browserPath = process.env.CHROME_PATH
  || (process.env.PATH ?? '').split(delimiter).flatMap(folder => NAMES.map(name => join(folder, name))).find(existsSync)

export function launchBrowser() {
  if (!browserPath) throw new Error(NO_BROWSER)
  return chromium.launch({ executablePath: browserPath, args: ['--disable-gpu', '--disable-quic'] })
}
