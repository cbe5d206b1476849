import { definePlugin } from 'plugwire/atlas'

export default definePlugin({
  id: 'my-plugin',
  types: ['context'],
  version: '0.1.0',
  contextProvider: { load: async () => 'The financial year starts in April.' },
})
