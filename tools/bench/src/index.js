// `npm run bench` runs every part; `npm run bench -- verify http` runs those named.
import { cpus } from 'node:os'
import { http } from './http.js'
import { inbox } from './inbox.js'
import { memory, scale } from './memory.js'
import { openbot } from './openbot.js'
import { size } from './size.js'
import { stores } from './stores.js'
import { streamfox } from './streamfox.js'
import { verify } from './verify.js'

const PARTS = { verify, http, size, memory, scale, stores, inbox, streamfox, openbot }

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
if (!asked.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(', ')}`)
  process.exit(2)
}
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`)
for (const name of asked) await PARTS[name]()
