// Runs the pinned pnpm through npx, so that a clone needs only Node and npm.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))

const { status, error } = spawnSync(
  'npx',
  ['--yes', manifest.packageManager, ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    // npx is a batch file on Windows.
    shell: process.platform === 'win32',
    env: { ...process.env, PLUGWIRE_SKIP_PREPARE: '1' },
  },
)
if (error) console.error(`Could not run npx: ${error.message}`)
process.exit(status ?? 1)
