import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { typeErrors } from '../../../tests/support/typecheck.js'

test('the types accept stores, and check what they hold', () => {
  expect(typeErrors([fileURLToPath(new URL('fixtures/types.ts', import.meta.url))])).toEqual([])
})
