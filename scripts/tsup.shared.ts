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
  const names = readFileSync('package.json', 'utf8').matchAll(/"\.\/dist\/([\w/-]+)\.js"/g)
  const entry = Object.fromEntries(
    [...names].map(([, name = '']) => {
      const source = sourceOf(name)
      return [name, existsSync(`${source}.ts`) ? `${source}.ts` : `${source}/index.ts`]
    }),
  )
  // The builds for one runtime are reached through `imports` alone, so no user needs their types.
  const typed = Object.entries(entry).filter(([name]) => !/\b(crypto|platform)\//.test(name))
  return {
    entry,
    format: ['esm', 'cjs'],
    dts: { entry: Object.fromEntries(typed), compilerOptions: { baseUrl: fromRoot('') } },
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
    // A page with no bundler can't resolve a package's name, so this one is built in.
    async onSuccess() {
      const licence = 'node_modules/eventsource-parser/LICENSE'
      if (existsSync(licence)) copyFileSync(licence, 'dist/eventsource-parser.LICENSE')
    },
    esbuildOptions(options, { format }) {
      options.chunkNames = 'chunks/[hash]'
      // It is used for `createRequire` alone, which also takes a path.
      if (format === 'cjs') options.define = { ...options.define, 'import.meta.url': '__filename' }
    },
  }
}
