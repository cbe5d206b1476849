import { getMimeType } from 'hono/utils/mime'
import { openFolder } from '#streamfox-platform'
import { renderPage } from '../installer/page'
import type { Config } from './config'
import { type Exchange, notFound, send } from './exchange'
import { studioConfig } from './studio-config'

/** The parts of a frontend. Only a custom one has files. */
export interface Frontend {
  page(exchange: Exchange): Response | Promise<Response>
  file?(exchange: Exchange, path: string): Promise<Response>
}

/** Gives the built-in installer page, or the bundle in `distPath`. */
export function createFrontend(
  config: Config,
  { mountPath, distPath }: NonNullable<Config['frontend']>,
): Frontend {
  if (!distPath) return { page: (exchange) => sendInstaller(config, mountPath, exchange) }

  const readFile = openFolder(distPath)
  async function file(exchange: Exchange, path: string): Promise<Response> {
    const bytes = await readFile(path)
    if (!bytes) throw notFound()
    const type = getMimeType(path.toLowerCase()) ?? 'application/octet-stream'
    exchange.headers['cache-control'] = type.startsWith('text/html')
      ? revalidated(exchange)
      : `${exchange.audience}, max-age=3600`
    exchange.headers['x-content-type-options'] = 'nosniff'
    return send(exchange, bytes, type)
  }
  return { page: (exchange) => file(exchange, 'index.html'), file }
}

/** `no-cache` alone would still let a shared cache store the page. */
const revalidated = ({ audience }: Exchange): string =>
  audience === 'private' ? 'no-cache, private' : 'no-cache'

function sendInstaller(config: Config, mountPath: string, exchange: Exchange): Response {
  const nonce = crypto.randomUUID()
  Object.assign(exchange.headers, {
    'cache-control': revalidated(exchange),
    'referrer-policy': 'no-referrer',
    'content-security-policy': `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src * data:; base-uri 'none'; form-action 'none'`,
  })
  const page = renderPage(studioConfig(config, ''), config.basePath + mountPath, nonce)
  return send(exchange, page, 'text/html; charset=utf-8')
}
