import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packages } from '../../scripts/packages.js'
import { root } from '../support/sources.js'

/** Packs the built packages for all test files, where `inject('tarballs')` gives the path of each by package name. */
export default function packOnce(project) {
  const folder = mkdtempSync(join(tmpdir(), 'unhead-tarballs-'))
  execFileSync(process.execPath, ['scripts/pack.js', folder], { cwd: root })
  const pathOf = ({ name, version }) => join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)
  project.provide('tarballs', Object.fromEntries(packages.map(({ manifest }) => [manifest.name, pathOf(manifest)])))
  return () => rmSync(folder, { recursive: true })
}
