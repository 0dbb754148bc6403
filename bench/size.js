// Weighs our built packages beside the published ones: `npm run size`.
import { readFileSync } from 'node:fs'
import { peersFolder } from '../tests/support/peers.js'
import { root } from '../tests/support/sources.js'
import { clientParts, programs, weigh } from './bundles.js'

const bytes = count => `${count.toLocaleString('en').padStart(7)} B`

for (const program of programs) {
  const { name, target } = program
  const ours = await weigh(program, root)
  const theirs = target && await weigh(program, peersFolder)
  const share = theirs && `   Unhead${bytes(theirs)}   ${(ours / theirs).toFixed(2)}   target ${target} ${ours / theirs <= target ? 'met' : 'MISSED'}`
  console.log(`${name.padEnd(50)}${bytes(ours)}${share ?? ''}`)
}

/** The client from its sources, with the named files emptied. What only they import stays in. */
function weighWithout(names) {
  const setup = bundler => bundler.onLoad({ filter: new RegExp(`/(?:engine|client)/(?:${names.replaceAll(' ', '|')})\\.ts$`) }, ({ path }) => {
    const source = readFileSync(path, 'utf8')
    const imported = [...source.matchAll(/^import \{ (.*) \} from .*$/gm)]
    const used = imported.flatMap(([, list]) => list.split(', ')).filter(name => !name.startsWith('type '))
    const exported = [...source.matchAll(/^export (?:async )?(?:function|const) (\w+)/gm)].map(([, name]) => `export const ${name} = [${used}]`)
    return { loader: 'ts', contents: [...imported.map(([line]) => line), ...exported].join('\n') }
  })
  return weigh(programs[0], root, { tsconfigRaw: undefined, plugins: [{ name: 'empty', setup }] })
}

const whole = await weighWithout('')
console.log('\nWhat the client loses with the files of one job emptied:')
for (const [job, names] of Object.entries(clientParts)) console.log(`${job.padEnd(50)}${bytes(whole - await weighWithout(names))}`)
