import { createHost } from 'plugwire/atlas/host'
import config from '../atlas.config'

const host = await createHost(config)
console.log(await host.context())
console.table(await host.health())
await host.close()
