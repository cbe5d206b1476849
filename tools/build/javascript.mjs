import { copyFileSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'tsup'
import { inlineAssets } from './inline-assets.mjs'
import { vendorEntries } from './vendors.mjs'
import { root } from './workspace.mjs'

/** These are built in, since a page with no bundler can't resolve a package's name. */
const BUILT_IN = ['eventsource-parser', 'preact']

/** No chunk has side effects, and users' bundlers warn of each import that is only for them. */
const dropBareChunkImports = {
  name: 'drop-bare-chunk-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "\.[./]*(chunks\/)?\w+\.js";\n/gm, '') }),
}

/**
 * Replaces a package's `dist` with its modules for `import` and `require`. The root package has no
 * dependency on `@plugwire/*`, so it gets their sources bundled in.
 */
export async function buildJavaScript({ name, isRoot, folder, manifest, entries, library }) {
  rmSync(join(folder, 'dist'), { recursive: true, force: true })
  // tsup reads what to leave unbundled from the working directory's package.json.
  process.chdir(folder)
  // As an entry point each vendor gets a chunk of its own, which a user's bundler drops if unused.
  const vendors = isRoot || name === 'senders' ? vendorEntries() : []
  await build({
    config: false,
    silent: true,
    entry: Object.fromEntries([...entries, ...vendors]),
    tsconfig: join(root, 'tsconfig.base.json'),
    format: library.length ? ['esm', 'cjs'] : ['esm'],
    target: 'es2022',
    // Left for the user's runtime or bundler to resolve by its own conditions.
    external: [/^#/],
    esbuildPlugins: [inlineAssets],
    // Deno and Workers need the prefix.
    removeNodeProtocol: false,
    plugins: [dropBareChunkImports],
    esbuildOptions(options, { format }) {
      options.absWorkingDir = folder
      options.chunkNames = 'chunks/[hash]'
      if (format !== 'cjs') return
      options.entryPoints = Object.fromEntries(library)
      // The library uses it for `createRequire` alone, which also takes a path.
      options.define = { ...options.define, 'import.meta.url': '__filename' }
    },
  })
  rmSync(join(folder, 'dist/vendors'), { recursive: true, force: true })
  for (const builtIn of BUILT_IN.filter((one) => manifest.devDependencies?.[one])) {
    const licence = join(folder, 'node_modules', builtIn, 'LICENSE')
    if (existsSync(licence)) copyFileSync(licence, join(folder, 'dist', `${builtIn}.LICENSE`))
  }
}
