import { availableParallelism } from 'node:os'
import { mergeConfig } from 'vitest/config'
import { sources } from './sources.js'

// Browser tests mostly wait, so on a small machine the default of one core fewer would leave half of it idle.
// A project does not inherit this from the root.
const maxWorkers = Math.min(availableParallelism(), 6)

/** A Vitest project that runs against our sources. */
export function project(name, config = {}) {
  return mergeConfig({ plugins: [sources], test: { name, testTimeout: 60_000, hookTimeout: 180_000, maxWorkers } }, config)
}
