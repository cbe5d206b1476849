import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'

async function bundle(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  return outputFiles[0]?.text
}

function filesBelow(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
  const entries = names
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name), 'utf8')])
  return Object.fromEntries(entries)
}

/**
 * Makes `./page.ts?raw` give that file as text, bundled and minified for browsers, and
 * `./folder?files` the text of each file below it.
 */
export const inlineAssets = {
  name: 'inline-assets',
  setup(bundler) {
    bundler.onResolve({ filter: /\?(raw|files)$/ }, ({ path, resolveDir }) => ({
      // A relative path, since it is printed in the output.
      path,
      namespace: 'inline',
      pluginData: resolve(resolveDir, path.replace(/\?\w+$/, '')),
    }))
    bundler.onLoad({ filter: /./, namespace: 'inline' }, async ({ path, pluginData }) =>
      path.endsWith('?raw')
        ? { contents: await bundle(pluginData), loader: 'text' }
        : { contents: JSON.stringify(filesBelow(pluginData)), loader: 'json' },
    )
  },
}
