import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type Server } from 'node:http'
import { createServer as createSecureServer, type ServerOptions } from 'node:https'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { Hono } from 'hono'
import { badManifest, ProtocolError } from '../errors'
import type { TlsOptions } from './tls'

const GRACE_MS = 5000

/** Starts an HTTP or HTTPS server for the app. It rejects if the port is taken. */
export async function listen(
  app: Hono,
  { port, hostname, tls }: { port: number; hostname: string; tls: TlsOptions | undefined },
): Promise<{ server: Server; port: number; close(): Promise<void> }> {
  const listener = getRequestListener(app.fetch, { errorHandler: refuseUnreadable })
  const server = tls ? createSecureServer(await readTls(tls), listener) : createServer(listener)
  await once(server.listen(port, hostname), 'listening')

  let closing: Promise<void> | undefined
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      // A connection that is kept alive after its last answer would otherwise hold on to the end.
      const sweep = setInterval(() => server.closeIdleConnections(), 50)
      const cut = setTimeout(() => server.closeAllConnections(), GRACE_MS)
      server.close(() => {
        clearInterval(sweep)
        clearTimeout(cut)
        resolve()
      })
    })
  return {
    server,
    port: (server.address() as AddressInfo).port,
    close: () => (closing ??= close()),
  }
}

/** The app answers its own errors, so this is a request that never reached it. */
function refuseUnreadable(): Response {
  const error = ProtocolError.requestInvalid('The path or the Host header is malformed')
  return Response.json(error, { status: error.status })
}

async function readTls(tls: TlsOptions): Promise<ServerOptions> {
  const read = (name: 'key' | 'cert' | 'ca'): unknown => {
    const path = tls[`${name}Path`]
    if (tls[name] || !path) return tls[name]
    return readFile(path).catch(({ code }) => {
      throw badManifest(`tls.${name}Path`, `could not be read (${code}): ${path}`)
    })
  }
  const [key, cert, ca] = await Promise.all([read('key'), read('cert'), read('ca')])
  return { key, cert, ca, passphrase: tls.passphrase } as ServerOptions
}
