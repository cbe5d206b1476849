import { defineConfig } from 'plugwire/atlas/host'
import { glossary } from './src/glossary'

export default defineConfig({
  plugins: [glossary({ terms: { ARR: 'Annual recurring revenue' } })],
})
