import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

// Each project has a config of its own, because the frameworks need different compilers and export conditions.
export default defineConfig({
  test: {
    projects: ['{packages,tests}/*/vitest*.config.js'],
    // Browser tests mostly wait, so on a small machine the default of one core fewer would leave half of it idle.
    maxWorkers: Math.min(availableParallelism(), 6),
    globalSetup: 'tests/support/setup.js',
  },
})
