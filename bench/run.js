// Measures our built packages beside the published ones: `npm run bench -- [filter…] [--rounds=25]`.
//
// A file in server/ or chromium/ imports packages by their public names, is loaded once for each side, and exports
// `rows`. For fresh-page/, see in-fresh-page.js. A row has:
// - `name`;
// - `prepare()`, which sets a side up and returns `work(index)`. That may be async. On the server it returns a page;
// - `allocations: false`, for work that is too slow to repeat for a count of its allocated bytes;
// - `others`, optional: more `prepare` functions by name, which run with the packages in bench/peers. Each must
//   give the same tags as ours, except those named `floor` and `framework`. The latter renders the same components
//   with no head, and its time is taken off in a line of its own.
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { outline } from '../tests/core/differential-document.js'
import { openChromium } from './in-chromium.js'
import { openFreshPage } from './in-fresh-page.js'
import { openServer } from './in-server.js'
import { interleave, quantile } from './measure.js'

process.env.NODE_ENV = 'production'

const { values, positionals: filters } = parseArgs({ allowPositionals: true, options: { rounds: { type: 'string', default: '25' } } })
const rounds = Number(values.rounds)
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number above zero.')

/** Order is left out, because Unhead's DOM renderer appends where we insert. */
async function checkSameTags(name, [first, ...rest]) {
  for (let index = 0; index < 3; index++) {
    const expected = outline(await first.page(index)).sort()
    for (const side of rest.filter(side => side.name !== 'floor' && side.name !== 'framework')) {
      const lines = outline(await side.page(index)).sort()
      if (isDeepStrictEqual(lines, expected)) continue
      const only = (own, other) => own.filter(line => !other.includes(line)).join('\n')
      throw new Error(`${name}: the tags differ.\nOnly ours:\n${only(expected, lines)}\nOnly ${side.name}:\n${only(lines, expected)}`)
    }
  }
  return outline(await first.page(3)).filter(line => !/^<(?:html|body|main)\b/.test(line)).length
}

async function report(name, sides) {
  const tags = await checkSameTags(name, sides)
  const times = await interleave(sides, rounds)
  console.log(`\n${name} (${tags} tags)`)
  for (const [index, side] of sides.entries()) {
    const bytes = await side.allocated?.()
    const ratios = times[index].map((time, round) => time / times[0][round])
    const [low, ratio, high] = [0.25, 0.5, 0.75].map(share => quantile(ratios, share))
    console.log([
      `  ${side.name.padEnd(18)}${(quantile(times[index], 0.5) * 1000).toFixed(1).padStart(9)} µs`,
      bytes && `${Math.round(bytes).toLocaleString('en').padStart(8)} B`,
      index && `${ratio.toFixed(2)}x (${low.toFixed(2)} to ${high.toFixed(2)})`,
    ].filter(Boolean).join('   '))
  }
  const framework = times[sides.findIndex(side => side.name === 'framework')]
  if (!framework) return
  const [ours, theirs] = times.slice(0, 2).map(own => quantile(own.map((time, round) => time - framework[round]), 0.5) * 1000)
  console.log(`  less the framework: ours ${ours.toFixed(1)} µs, Unhead ${theirs.toFixed(1)} µs   ${(theirs / ours).toFixed(2)}x`)
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`)
console.log(`Medians of ${rounds} rounds. A ratio is that side's time over ours in the same round, with its quartiles.`)

let measured = 0
const places = { 'server': openServer, 'chromium': openChromium, 'fresh-page': openFreshPage }
for (const [place, open] of Object.entries(places)) {
  // A filter that names another place saves starting this one.
  if (filters.some(filter => filter !== place && filter in places)) continue
  const folder = join(import.meta.dirname, place)
  const runner = await open()
  try {
    for (const file of readdirSync(folder).sort()) {
      for (const { name, createSides } of await runner.load(join(folder, file))) {
        const title = `${place}: ${name}`
        if (!filters.every(filter => title.toLowerCase().includes(filter.toLowerCase()))) continue
        await report(title, await createSides())
        measured++
      }
    }
  }
  finally {
    await runner.close()
  }
}
if (!measured) throw new Error(`No row has ${filters.join(' and ')} in its name.`)
