import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { completions, typeErrors } from '../../../tests/support/typecheck.js'

const fixture = name => join(import.meta.dirname, 'types', `${name}.ts`)

describe.each([['the sources', false], ['the built package', true]])('against %s', (_, built) => {
  test('ordinary input is accepted and mistakes are rejected', () => {
    expect(typeErrors(['accepted', 'rejected', 'define', 'adapter', 'scripts', 'listeners'].map(fixture), { built })).toEqual([])
  })

  test('a program can augment unhead/types', () => {
    expect(typeErrors([fixture('augmented')], { built })).toEqual([])
  })
})

test.each([
  [`link: [{ rel: '‸' }]`, ['canonical', 'preload', 'stylesheet']],
  [`link: [{ rel: 'preload', as: '‸' }]`, ['font', 'image', 'script']],
  [`meta: [{ name: '‸' }]`, ['description', 'twitter:card']],
  [`meta: () => [{ property: '‸' }]`, ['og:image:width', 'og:site_name']],
  [`script: [{ type: '‸' }]`, ['module', 'application/ld+json']],
])('the editor completes %s', (input, names) => {
  const text = `import type { ResolvableHead } from 'unhead/types'\nexport const head: ResolvableHead = { ${input} }`
  expect(completions(fixture('editor'), text, { types: [] })).toEqual(expect.arrayContaining(names))
})
