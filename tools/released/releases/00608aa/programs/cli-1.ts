import { definePlugin } from 'plugwire/atlas'
import { defineConfig } from 'plugwire/atlas/host'

const contextProvider = { load: async () => 'The financial year starts in April.' }
export default defineConfig({
  plugins: [
    definePlugin({ id: 'calendar', types: ['context'], version: '1.0.0', contextProvider }),
  ],
})
