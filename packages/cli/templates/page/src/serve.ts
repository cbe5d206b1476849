import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import type { Express } from 'express'

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

/** Adds the page, with its script bundled at start-up, and listens. */
export async function serve(app: Express, port: number, host: string) {
  const { outputFiles } = await build({
    entryPoints: [pathOf('page.ts')],
    bundle: true,
    format: 'esm',
    write: false,
  })
  app.get('/', (_request, response) => response.sendFile('page.html', { root: pathOf('.') }))
  // In a sandboxed frame, a page has no origin, and even its own script is cross-origin.
  app.get('/page.js', (_request, response) =>
    response.set('access-control-allow-origin', '*').type('js').send(outputFiles[0].text),
  )

  const server = app.listen(port, host)
  await once(server, 'listening')
  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}`,
    close: () => void server.close(),
  }
}
