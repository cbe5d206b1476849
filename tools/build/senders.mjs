// `npm run senders` writes what is derived from the folders in `packages/senders/src/vendors`.
import { writeFileSync } from 'node:fs'
import { CATALOGUE_FILE, catalogueSource } from './vendors.mjs'

writeFileSync(CATALOGUE_FILE, catalogueSource())
