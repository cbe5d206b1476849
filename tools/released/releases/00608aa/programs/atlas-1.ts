import { createPlugin, type PluginDBConnection } from 'plugwire/atlas'
import { createHost } from 'plugwire/atlas/host'
import { z } from 'zod'

declare function connect(url: string): PluginDBConnection

const warehouse = createPlugin({
  configSchema: z.object({ url: z.url() }), // Anything with parse, or a Standard Schema
  create: (config) => ({
    id: 'warehouse',
    types: ['datasource'],
    version: '1.0.0',
    config,
    connection: { dbType: 'postgres', create: () => connect(config.url) },
    entities: [{ name: 'orders', yaml: 'table: public.orders' }],
  }),
})

const host = await createHost({ plugins: [warehouse({ url: 'postgres://localhost/shop' })] })
console.log(await host.query('warehouse', 'SELECT count(*) FROM orders'))
await host.close()
