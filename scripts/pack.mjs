// Packs every built package into a folder: `npm run pack -- <folder>`.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The repository's root. */
export const root = fileURLToPath(new URL('..', import.meta.url))

/** Runs a command in a folder, with its output shown. It throws if the command fails. */
export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'inherit' })

/** Gives the paths of the tarballs, the root package's included. */
export function packAll(destination) {
  mkdirSync(destination, { recursive: true })
  const folders = readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name))
  return [...folders, root].flatMap((cwd) => {
    const manifest = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'))
    if (manifest.private) return []
    // pnpm, unlike npm, turns `workspace:` ranges into versions.
    const pnpm = [join(root, 'scripts/pnpm.mjs'), 'pack', '--pack-destination', destination]
    execFileSync(process.execPath, pnpm, { cwd, encoding: 'utf8' })
    const name = manifest.name.replace('@', '').replace('/', '-')
    return [join(destination, `${name}-${manifest.version}.tgz`)]
  })
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(packAll(resolve(process.argv[2] ?? 'tarballs')).join('\n'))
}
