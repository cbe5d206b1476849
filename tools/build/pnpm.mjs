// Runs the pinned pnpm through npx, so that a clone needs only Node and npm.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { readPackage } from './workspace.mjs'

/** Runs pnpm, and ends this process if it fails. */
export function pnpm(args, options = {}) {
  const { packageManager } = readPackage('plugwire').manifest
  const { status, error } = spawnSync('npx', ['--yes', packageManager, ...args], {
    stdio: 'inherit',
    // npx is a batch file on Windows.
    shell: process.platform === 'win32',
    // JOBS lets node-gyp use every core, where it has to compile better-sqlite3.
    env: { JOBS: 'max', ...process.env, PLUGWIRE_SKIP_PREPARE: '1' },
    ...options,
  })
  if (error) console.error(`Could not run npx: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) pnpm(process.argv.slice(2))
