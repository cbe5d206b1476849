import { defineConfig } from 'tsup'
import { buildOptions } from './tsup.shared'

// The root package is built from the sources, with `@plugwire/*` bundled in, because an install
// from git runs under npm and has no workspace to link.
export default defineConfig(
  buildOptions((name) => {
    if (name.startsWith('crypto/')) return `packages/core/src/${name}`
    const [folder, ...subpath] = name.split('/')
    return `packages/${folder}/src/${subpath.join('/') || 'index'}`
  }),
)
