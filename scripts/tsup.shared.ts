import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Options } from 'tsup'
import { inlineAssets } from './inline-assets'

/** Resolves a path from the repository's root. */
export const fromRoot = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url))

/**
 * Builds the package in the working directory. Its `package.json` is the list of entry points:
 * each `./dist/<name>.js` that it mentions is built from `sourceOf(name)`, a file or a folder.
 */
export function buildOptions(sourceOf: (name: string) => string): Options {
  const manifest = readFileSync('package.json', 'utf8')
  const names = manifest.matchAll(/"\.\/dist\/([\w/-]+)\.js"/g)
  const entry = Object.fromEntries(
    [...names].map(([, name = '']) => {
      const source = sourceOf(name)
      return [name, existsSync(`${source}.ts`) ? `${source}.ts` : `${source}/index.ts`]
    }),
  )
  // Nothing requires a command, so it is built as a module alone.
  const library = Object.entries(entry).filter(([name]) => !/\bbin$/.test(name))
  // The builds for one runtime are reached through `imports` alone, so no user needs their types.
  const typed = library.filter(([name]) => !/\b(crypto|platform)\//.test(name))
  return {
    entry,
    format: library.length ? ['esm', 'cjs'] : ['esm'],
    dts: typed.length > 0 && {
      entry: Object.fromEntries(typed),
      compilerOptions: { baseUrl: fromRoot('') },
    },
    target: 'es2022',
    clean: true,
    // Left for the user's runtime or bundler to resolve by its own conditions.
    external: [/^#/],
    esbuildPlugins: [inlineAssets],
    // Deno and Workers need the prefix.
    removeNodeProtocol: false,
    plugins: [
      {
        // No chunk has side effects, and users' bundlers warn of each import that is only for them.
        name: 'drop-bare-chunk-imports',
        renderChunk: (code) => ({
          code: code.replace(/^import "\.[./]*(chunks\/)?\w+\.js";\n/gm, ''),
        }),
      },
    ],
    // These are built in, since a page with no bundler can't resolve a package's name.
    async onSuccess() {
      for (const name of ['eventsource-parser', 'preact']) {
        const licence = `node_modules/${name}/LICENSE`
        if (existsSync(licence)) copyFileSync(licence, `dist/${name}.LICENSE`)
      }
    },
    esbuildOptions(options, { format }) {
      options.chunkNames = 'chunks/[hash]'
      if (format !== 'cjs') return
      options.entryPoints = Object.fromEntries(library)
      // The library uses it for `createRequire` alone, which also takes a path.
      options.define = { ...options.define, 'import.meta.url': '__filename' }
    },
  }
}
