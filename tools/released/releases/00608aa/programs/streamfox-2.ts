import { definePlugin, filters } from 'plugwire/streamfox'

declare function findStudios(signal: AbortSignal): Promise<{ value: string; label: string }[]>

const studio = filters.select('studio', {
  dynamicOptions: { source: 'studios', cacheTTLSeconds: 600 },
})

definePlugin({
  plugin: { id: 'com.example.shelf', name: 'Shelf', version: '1.0.0' },
  optionProviders: { studios: ({ signal }) => findStudios(signal) },
  resources: {
    catalog: { endpoints: [{ id: 'browse', filters: [studio] }], handler: () => ({ items: [] }) },
  },
})
