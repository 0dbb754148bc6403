import { defineConfig } from 'vitest/config'

// These install from the registry and take minutes, so they have a command of their own.
export default defineConfig({
  test: { root: import.meta.dirname, include: ['*.test.js'], globalSetup: ['../support/setup.js', 'pack-once.js'], maxWorkers: 2, testTimeout: 600_000, hookTimeout: 600_000 },
})
