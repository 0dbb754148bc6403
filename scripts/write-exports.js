// Brings the root's `exports` in step with those of the packages.
import { readFileSync, writeFileSync } from 'node:fs'
import { rootExports } from './packages.js'

const file = new URL('../package.json', import.meta.url)
writeFileSync(file, `${JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), exports: rootExports() }, null, 2)}\n`)
