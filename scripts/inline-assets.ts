import { resolve } from 'node:path'
import { build, type Plugin } from 'esbuild'

/** Makes `import text from './page.ts?raw'` give that file, bundled and minified for browsers. */
export const inlineAssets: Plugin = {
  name: 'inline-assets',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      // A relative path, since it is printed in the output.
      path,
      namespace: 'inline',
      pluginData: resolve(resolveDir, path.replace(/\?raw$/, '')),
    }))
    bundler.onLoad({ filter: /./, namespace: 'inline' }, async ({ pluginData }) => {
      const { outputFiles } = await build({
        entryPoints: [pluginData],
        bundle: true,
        minify: true,
        format: 'esm',
        target: 'es2022',
        write: false,
      })
      return { contents: outputFiles[0]?.text, loader: 'text' }
    })
  },
}
