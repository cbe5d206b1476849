import { defineConfig } from 'tsup'
import { buildOptions, fromRoot } from './tsup.shared'

const options = buildOptions((name) => `src/${name}`)

export default defineConfig({
  ...options,
  tsconfig: fromRoot('tsconfig.base.json'),
})
