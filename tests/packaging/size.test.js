import { expect, test } from 'vitest'
import { programs, weigh } from '../../bench/bundles.js'
import { root } from '../support/sources.js'

test.for(programs)('$name stays within $budget bytes', async (program) => {
  expect(await weigh(program, root)).toBeLessThanOrEqual(program.budget)
})
