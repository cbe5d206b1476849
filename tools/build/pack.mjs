// Packs every built package into a folder: `npm run pack -- <folder>`.
import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { pnpm } from './pnpm.mjs'
import { PACKAGES, readPackage, root } from './workspace.mjs'

/** Gives the paths of the tarballs, the root package's included. */
export function packAll(destination) {
  mkdirSync(destination, { recursive: true })
  const manifests = PACKAGES.map((name) => readPackage(name).manifest)
  const filters = manifests.flatMap(({ name }) => ['--filter', name])
  // pnpm, unlike npm, turns `workspace:` ranges into versions.
  pnpm([...filters, 'pack', '--pack-destination', destination], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  return manifests.map(({ name, version }) =>
    join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(packAll(resolve(process.argv[2] ?? 'tarballs')).join('\n'))
}
