// Weighs our built packages beside the published ones: `npm run size`.
import { peersFolder } from '../tests/support/peers.js'
import { root } from '../tests/support/sources.js'
import { programs, weigh } from './bundles.js'

const bytes = count => `${count.toLocaleString('en').padStart(7)} B`

for (const program of programs) {
  const { name, target } = program
  const ours = await weigh(program, root)
  const theirs = target && await weigh(program, peersFolder)
  const share = theirs && `   Unhead${bytes(theirs)}   ${(ours / theirs).toFixed(2)}   target ${target} ${ours / theirs <= target ? 'met' : 'MISSED'}`
  console.log(`${name.padEnd(50)}${bytes(ours)}${share ?? ''}`)
}
