import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'vitest'
import { packages } from '../../scripts/packages.js'
import { root } from '../support/sources.js'
import { install, run, useFolder } from './folder.js'
import { expectEveryPackageToWork, frameworks } from './project.js'

const repository = useFolder()
const folder = useFolder()

test('the repository installs from a git URL, and every package renders', async () => {
  // A commit of the work tree as it is now, so that uncommitted changes are tested too.
  const files = (await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0')
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file))
  await run(repository, 'git', 'init')
  await run(repository, 'git', 'add', '--all')
  await run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', 'commit', '--message', 'Test')

  const dependencies = { ...frameworks, unhead: `git+file://${repository}` }
  await install(folder, { dependencies })
  const others = packages.filter(({ folder }) => folder !== 'unhead').map(({ folder, manifest }) => [manifest.name, `file:node_modules/unhead/packages/${folder}`])
  await install(folder, { dependencies: { ...dependencies, ...Object.fromEntries(others) } })
  await expectEveryPackageToWork(folder, process.execPath)
})
