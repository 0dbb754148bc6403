import { defineConfig } from 'vitest/config'

// Each project has a config of its own, because the frameworks need different compilers and export conditions.
export default defineConfig({
  test: {
    projects: ['{packages,tests}/*/vitest*.config.js'],
    globalSetup: 'tests/support/setup.js',
  },
})
