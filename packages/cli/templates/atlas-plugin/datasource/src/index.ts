import { definePlugin, type PluginDBConnection } from 'plugwire/atlas'

/** Takes the function that connects, so that any driver fits: `plugin(() => connect(url))`. */
export default (create: () => PluginDBConnection) =>
  definePlugin({
    id: 'my-plugin',
    types: ['datasource'],
    version: '0.1.0',
    connection: { dbType: 'postgres', create },
    entities: [{ name: 'orders', yaml: 'table: orders' }],
  })
