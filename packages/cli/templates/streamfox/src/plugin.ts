import { definePlugin, ids } from 'plugwire/streamfox'

const films = [
  { id: ids.item('tt0013442'), mediaType: 'movie', title: 'Nosferatu', year: 1922 },
  { id: ids.item('tt0017925'), mediaType: 'movie', title: 'The General', year: 1926 },
]

export const plugin = definePlugin({
  plugin: { id: ids.plugin('com.example.films'), name: 'Films', version: '0.1.0' },
  resources: {
    catalog: {
      endpoints: [{ id: ids.catalog('browse') }],
      handler: ({ query = '' }) => ({
        items: films.filter(({ title }) => title.toLowerCase().includes(query.toLowerCase())),
      }),
    },
  },
})
