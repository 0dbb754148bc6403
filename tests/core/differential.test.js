import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { crowdedHeads, heads, inferredHeads } from './differential-heads.js'
import { ours, render, theirs } from './differential-sides.js'

/** We write a redefined style property last, and Unhead in its first place. Those of the random heads do not overlap. */
const sortStyle = line => line.replace(/(?<= style=")[^"]*/, text => text.split(';').sort().join(';'))

function expectAgreement(arbitrary, arrange = lines => lines) {
  fc.assert(fc.property(arbitrary, (head) => {
    const [actual, expected] = [ours, theirs].map(library => arrange(render(library, head).map(sortStyle)))
    expect(actual).toEqual(expected)
  }), { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) })
}

describe('random heads parse to the same document as with Unhead', () => {
  test('the two sides are different libraries', () => expect(theirs.createHead).not.toBe(ours.createHead))

  test.each(Object.keys(heads))('in the same order, with %s', name => expectAgreement(heads[name]))

  test.each(Object.keys(inferredHeads))('in the same order but for the metas that can be inferred, with %s', (name) => {
    const isInferred = line => /"(?:og:title|og:description|twitter:card)"/.test(line)
    expectAgreement(inferredHeads[name], lines => [lines.filter(line => !isInferred(line)), lines.filter(isInferred).sort()])
  })

  // In Unhead, any list in the head changes the place of every tag that replaced another.
  test('in some order, when lists meet tags that replace each other', () => expectAgreement(crowdedHeads, lines => lines.sort()))
})
