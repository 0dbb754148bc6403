// Installs the libraries that tests and benchmarks compare against, unless they are as their lock file has them.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const cwd = new URL('../bench/peers/', import.meta.url)

function read(path) {
  const file = new URL(path, cwd)
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
}

const isInstalled = Object.entries(read('package-lock.json').packages)
  .every(([path, { version, optional }]) => !path || optional || read(`${path}/package.json`)?.version === version)

if (!isInstalled) process.exit(spawnSync('npm ci --ignore-scripts', { cwd, shell: true, stdio: 'inherit' }).status ?? 1)
