import { expect, test } from 'vitest'
import { programs, weigh } from '../../bench/bundles.js'
import { apps, weighFirstLoad } from '../../bench/first-load.js'
import { root } from '../support/sources.js'

test.for(programs)('$name stays within $budget bytes', async (program) => {
  expect(await weigh(program, root)).toBeLessThanOrEqual(program.budget)
})

test.for(apps)('the first load of a $name app with a lazy head is at most $budget bytes', async (app) => {
  const { first, later } = await weighFirstLoad(app)
  expect(first).toBeLessThanOrEqual(app.budget)
  expect(later).toBeGreaterThan(first)
})
