// `npm start` installs and builds only what the tour uses, and runs it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm } from './pnpm.mjs'
import { isSetUp } from './setup.mjs'
import { root, run, step } from './workspace.mjs'

const tour = join(root, 'examples/tour')
const used = Object.keys(JSON.parse(readFileSync(join(tour, 'package.json'))).dependencies)
  .filter((name) => name.startsWith('@plugwire/'))
  .map((name) => name.slice('@plugwire/'.length))

if (!isSetUp())
  await step('Installing what the tour needs', () => {
    const filters = ['--filter', 'plugwire', '--filter-prod', 'example-tour...']
    pnpm(['install', '--frozen-lockfile', '--loglevel=error', ...filters], { cwd: root })
  })
try {
  run(root, process.execPath, 'tools/build/build.mjs', '--no-types', ...used)
  console.error('Running the tour…\n')
  run(tour, process.execPath, '--import', 'tsx', 'src/index.ts')
} catch {
  // The command that failed has said why.
  process.exitCode = 1
}
