import { join } from 'node:path'
import { expect, test } from 'vitest'
import { packages } from '../../scripts/packages.js'
import { declarationErrors } from '../support/typecheck.js'

test('the declarations have no errors in a project without the DOM lib', { timeout: 120_000 }, () => {
  const files = packages.flatMap(({ path, entries }) => entries.map(({ file }) => join(path, file.replace(/\.js$/, '.d.ts'))))
  expect(declarationErrors(files, 'lib.es2023.d.ts')).toEqual([])
})
