import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.mjs'

const SOURCE = join(root, 'packages/senders/src')

/** The list of simulations, which `npm run senders` writes. */
export const CATALOGUE_FILE = join(SOURCE, 'testing/catalogue.ts')

const folders = () =>
  readdirSync(join(SOURCE, 'vendors'), { withFileTypes: true })
    .filter((item) => item.isDirectory())
    .map(({ name }) => name)
    .sort()

/** Each vendor's sender, as an entry point of the build. */
export const vendorEntries = () =>
  folders().map((name) => [`vendors/${name}`, join(SOURCE, 'vendors', name, 'sender.ts')])

/** What {@link CATALOGUE_FILE} should hold. */
export function catalogueSource() {
  const nameOf = (folder) => folder.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())
  return [
    '// Written by `npm run senders`.',
    "import type { Vendor } from '../simulation'",
    ...folders().map(
      (one) => `import { simulation as ${nameOf(one)} } from '../vendors/${one}/simulation'`,
    ),
    '',
    '/** The simulation of every sender that Plugwire has. */',
    'export const catalogue: readonly Vendor[] = [',
    ...folders().map((one) => `  ${nameOf(one)},`),
    ']',
    '',
  ].join('\n')
}
