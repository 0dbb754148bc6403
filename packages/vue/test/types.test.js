import { join } from 'node:path'
import { expect, test } from 'vitest'
import { typeErrors } from '../../../tests/support/typecheck.js'

test('the built types accept refs and reject mistakes', () => {
  expect(typeErrors([join(import.meta.dirname, 'types/usage.ts')], { built: true })).toEqual([])
})
