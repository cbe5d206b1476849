// `npm run senders` writes what is derived from the folders in `packages/senders/src/vendors`.
import { writeFileSync } from 'node:fs'
import { TABLE_FILE, tableSource } from './sender-table.mjs'
import { CATALOGUE_FILE, catalogueSource } from './vendors.mjs'
import { root, run } from './workspace.mjs'

writeFileSync(CATALOGUE_FILE, catalogueSource())
run(root, process.execPath, 'tools/build/build.mjs', '--no-types', 'core', 'senders')
const { catalogue } = await import('../../packages/senders/dist/testing.js')
writeFileSync(TABLE_FILE, tableSource(catalogue))
