// Measures the built command on generated sites of 1,000 and 10,000 pages.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const COMMAND = fileURLToPath(new URL('../bin/unhead.js', import.meta.url))
const PROBE = 'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))'
const BODY = '<div class="row"><p>A paragraph about the shore, with <a href="/more">a link</a> and enough words to fill a line.</p></div>\n'.repeat(140)

/** Pages come in pairs of translations, and half of them share a description, so the rules across pages have work. */
function page(index) {
  const url = number => `https://shop.example/${number}`
  return `<!doctype html><html><head><meta charset="utf-8"><title>Page ${index}</title>
<meta name="description" content="About ${index % 2 ? 'the shore' : index}"><link rel="canonical" href="${url(index)}">
<link rel="alternate" hreflang="en" href="${url(index & ~1)}"><link rel="alternate" hreflang="de" href="${url(index | 1)}">
</head><body>${BODY}</body></html>`
}

function measure(count) {
  const cwd = mkdtempSync(join(tmpdir(), 'unhead-scale-'))
  try {
    mkdirSync(join(cwd, 'site'))
    for (let index = 0; index < count; index++) writeFileSync(join(cwd, 'site', `${index}.html`), page(index))
    const args = ['--import', PROBE, COMMAND, 'check', 'site', '--json', '--report', 'report.html']
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity })
    const { pages, warnings } = JSON.parse(stdout).summary
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split('\n').at(-1))
    const seconds = (userCPUTime + systemCPUTime) / 1e6
    console.log(`${pages} pages, ${warnings} warnings: ${seconds.toFixed(1)} s of CPU, ${Math.round(maxRSS / 1024)} MB at the peak`)
    return seconds
  }
  finally {
    rmSync(cwd, { recursive: true })
  }
}

const [small, large] = [1000, 10_000].map(measure)
console.log(`Ratio: ${(large / small).toFixed(1)}`)
