import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'
import { typeErrors } from '../../../tests/support/typecheck.js'

it('types the hooks and components for JSX, and rejects bad input', () => {
  expect(typeErrors([fileURLToPath(new URL('types.tsx', import.meta.url))], { jsx: 'react-jsx' })).toEqual([])
})
