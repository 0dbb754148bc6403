import { mergeConfig } from 'vitest/config'
import { sources } from './sources.js'

/** A Vitest project that runs against our sources. */
export function project(name, config = {}) {
  return mergeConfig({ plugins: [sources], test: { name, testTimeout: 60_000, hookTimeout: 180_000 } }, config)
}
