import { definePlugin, filters, ids, serve, settings } from 'plugwire/streamfox'

const plugin = definePlugin({
  plugin: { id: ids.plugin('com.example.shelf'), name: 'Shelf', version: '1.0.0' },
  configuration: { fields: [settings.password('token', { required: true })] },
  resources: {
    catalog: {
      endpoints: [{ id: ids.catalog('browse'), filters: [filters.intOrRange('year')] }],
      handler: (request, { settings }) => ({
        // settings.token is a string, since the field is required.
        items: [{ id: ids.item('tt0013442'), mediaType: 'movie', title: 'Nosferatu' }],
        cache: { maxAgeSeconds: 300 },
      }),
    },
  },
})

const server = await serve(plugin, { port: 7000 })
console.log(server.url, server.installURL, server.launchURL)
