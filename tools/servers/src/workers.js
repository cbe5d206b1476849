import { build } from 'esbuild'
import { Miniflare } from 'miniflare'

/** Bundles a Worker's source as wrangler would. Imports are resolved from `resolveDir`. */
export async function bundleWorker(contents, resolveDir) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir },
    conditions: ['workerd', 'worker', 'browser'],
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
  })
  if (warnings.length) throw new Error(warnings[0].text)
  return outputFiles[0].text
}

/** Starts workerd with these Workers, each in an isolate of its own. */
export async function startWorkers(...workers) {
  const miniflare = new Miniflare({
    cf: false,
    workers: workers.map((worker) => ({
      modules: true,
      compatibilityDate: '2026-01-01',
      ...worker,
    })),
  })
  await miniflare.ready
  return miniflare
}

/** Starts a D1 database, and gives its binding for use from Node. */
export async function startD1() {
  const miniflare = await startWorkers({ script: 'export default {}', d1Databases: ['DB'] })
  return { db: await miniflare.getD1Database('DB'), stop: () => miniflare.dispose() }
}
