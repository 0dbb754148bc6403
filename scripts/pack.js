// Writes a tarball of each built package: `npm run pack -- [folder]`.
import { execSync } from 'node:child_process'
import { copyFileSync, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { packages } from './packages.js'

const destination = resolve(process.argv[2] ?? 'tarballs')
mkdirSync(destination, { recursive: true })
for (const { path } of packages) copyFileSync(new URL('../LICENSE', import.meta.url), join(path, 'LICENSE'))

const names = execSync('npm pack --silent --workspace packages', {
  cwd: new URL('..', import.meta.url),
  env: { ...process.env, npm_config_pack_destination: destination },
  encoding: 'utf8',
})
for (const name of names.trim().split('\n')) console.log(join(destination, name))
