// Weighs our built packages beside the published ones: `npm run size`.
import { readFileSync } from 'node:fs'
import { peersFolder } from '../tests/support/peers.js'
import { root } from '../tests/support/sources.js'
import { clientParts, programs, weigh } from './bundles.js'
import { apps, weighFirstLoad } from './first-load.js'

const bytes = count => `${count.toLocaleString('en').padStart(7)} B`

for (const program of programs) {
  const { name, hasPeer } = program
  const ours = await weigh(program, root)
  const theirs = hasPeer && await weigh(program, peersFolder)
  const share = theirs && `   Unhead${bytes(theirs)}   ${(ours / theirs).toFixed(2)}`
  console.log(`${name.padEnd(50)}${bytes(ours)}${share ?? ''}`)
}

console.log('\nWith a lazy head, built by Vite: the first load, and what loads later')
for (const app of apps) {
  const { first, later } = await weighFirstLoad(app)
  console.log(`${app.name.padEnd(50)}${bytes(first)}${bytes(later)}`)
}

/** The client from its sources, with the matching files emptied. What only they import stays in. */
function weighWithout(files) {
  const setup = bundler => bundler.onLoad({ filter: new RegExp(`/(${files})\\.ts$`) }, ({ path }) => {
    const source = readFileSync(path, 'utf8')
    const imported = [...source.matchAll(/^import \{ (.*) \} from .*$/gm)]
    const used = imported.flatMap(([, list]) => list.split(', ')).filter(name => !name.startsWith('type '))
    const exported = [...source.matchAll(/^export (?:(?:async )?function|const|\{) (\w+)/gm)].map(([, name]) => `export const ${name} = [${used}]`)
    return { loader: 'ts', contents: [...imported.map(([line]) => line), ...exported].join('\n') }
  })
  return weigh(programs[0], root, { tsconfigRaw: undefined, plugins: [{ name: 'empty', setup }] })
}

const whole = await weighWithout('none')
console.log('\nWhat the client loses with the files of one job emptied:')
for (const [job, files] of Object.entries(clientParts)) console.log(`${job.padEnd(50)}${bytes(whole - await weighWithout(files))}`)
