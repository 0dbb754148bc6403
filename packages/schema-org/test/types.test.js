import { join } from 'node:path'
import { expect, test } from 'vitest'
import { completions, typeErrors } from '../../../tests/support/typecheck.js'

const fixture = name => join(import.meta.dirname, 'types', `${name}.ts`)

test('ordinary nodes are accepted and mistakes are rejected', () => {
  expect(typeErrors([fixture('usage')])).toEqual([])
})

test('the editor completes the properties of a nested node', () => {
  const text = `import { defineProduct } from '@unhead/schema-org'\ndefineProduct({ offers: { ‸ } })`
  expect(completions(fixture('editor'), text, { types: [] })).toEqual(expect.arrayContaining(['price', 'availability']))
})
