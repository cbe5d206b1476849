// `npm run setup` installs what the whole workspace needs.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { pnpm } from './pnpm.mjs'
import { digestOf, readStamp, writeStamp } from './stamps.mjs'
import { root, step } from './workspace.mjs'

const manifestsBelow = (folder) =>
  existsSync(join(root, folder, 'package.json'))
    ? [join(folder, 'package.json')]
    : readdirSync(join(root, folder), { withFileTypes: true })
        .filter((item) => item.isDirectory() && item.name !== 'node_modules')
        .flatMap(({ name }) => manifestsBelow(join(folder, name)))

/** The commands are in it since an `npm install` here would replace them. */
const stamp = () =>
  process.version +
  digestOf([
    ...['packages', 'tools', 'examples'].flatMap(manifestsBelow),
    ...['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'node_modules/.bin'],
  ])

/** Whether the whole workspace is installed. pnpm takes many seconds to find that out. */
export const isSetUp = () => readStamp('setup') === stamp()

if (process.argv[1] === fileURLToPath(import.meta.url) && !isSetUp()) {
  await step('Installing the tools, databases and runtimes. The first time takes minutes', () =>
    pnpm(['install', '--frozen-lockfile'], { cwd: root }),
  )
  writeStamp('setup', stamp())
}
