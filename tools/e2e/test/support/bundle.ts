import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

/** What a user's bundler makes of this code for Workers, minified, and the files that it is made of. */
export async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    conditions: ['workerd', 'worker', 'browser'],
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    metafile: true,
    format: 'esm',
    write: false,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file)
  return { code: outputFiles[0].text, files }
}
